"""A download against a server that misbehaves, or none."""

import json
import ssl
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

import pandas as pd
import pytest
import requests
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from filelock import FileLock

from coorte.download import gather
from coorte.download.settings import resolve_addresses

CENSUS = "/9514/periodos/2022/variaveis/93?localidades=N6"

pytestmark = pytest.mark.usefixtures("unchecked")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.suffix in (".csv", ".gz")}


def change_first(category, by):
    """An edit of a reply: add people to the first area of the male categories with these names."""

    def edit(body):
        reply = json.loads(body)
        for result in reply[0]["resultados"]:
            names = {name for item in result["classificacoes"][:2] for name in item["categoria"].values()}
            if any(names == {"Homens", name} for name in category):
                figures = result["series"][0]["serie"]
                figures["2022"] = by if isinstance(by, str) else str(int(figures["2022"]) + by)
        return json.dumps(reply).encode()

    return edit


def test_the_guard_points_every_service_at_a_closed_loopback_port(closed_port):
    assert all(address.startswith(closed_port) for address in vars(resolve_addresses()).values())


def test_offline_it_says_so_after_one_short_pause_and_points_to_import(download, into, pauses):
    result = download()
    assert result.code == 1
    assert "Is this computer offline?" in result.err and "coorte import" in result.err
    assert pauses == [1]
    assert list(into.iterdir()) == []


def self_signed(path):
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Office proxy")
    now, day = datetime.now(UTC), timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(private + certificate.public_bytes(pem))
    return path


def test_an_unknown_certificate_is_named_and_the_remedy_works(server, download, pauses, tmp_path, monkeypatch):
    server.tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    server.tls.load_cert_chain(self_signed(tmp_path / "office.pem"))
    secure = server.url.replace("http:", "https:")
    addresses = ["--api-url", f"{secure}/api", "--files-url", f"{secure}/ftp", "--meshes-url", f"{secure}/geoftp"]
    refused = download(*addresses)
    assert refused.code == 1 and pauses == [] and "offline" not in refused.err
    assert "certificate of 127.0.0.1" in refused.err and "self-signed" in refused.err
    assert "REQUESTS_CA_BUNDLE" in refused.err
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(tmp_path / "office.pem"))
    assert download(*addresses).code == 0


def test_a_failed_handshake_or_proxy_is_not_called_offline(server, download, closed_port, monkeypatch):
    no_tls = download("--api-url", server.url.replace("http:", "https:")).err
    assert "the TLS connection failed" in no_tls and "HTTPS_PROXY" in no_tls
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name)
    monkeypatch.setenv("http_proxy", closed_port)
    no_proxy = download().err
    assert "the proxy failed" in no_proxy and "offline" not in no_tls + no_proxy


@pytest.mark.slow
@pytest.mark.parametrize("limit", [100_000, 120], ids=["whole", "in parts that lack every category"])
def test_categories_that_a_year_lacks_may_be_left_out(server, download, into, monkeypatch, limit):
    download()
    clean = contents(into)
    monkeypatch.setattr(server.tables, "leaves_out", True)
    server.limit = limit
    assert download("--replace").code == 0
    assert contents(into) == clean


def test_a_needed_category_that_is_left_out_is_not_taken_for_zero(server, download, into):
    def without_children(body):
        reply = json.loads(body)
        reply[0]["resultados"] = [one for one in reply[0]["resultados"] if '"0 a 4 anos"' not in json.dumps(one)]
        return json.dumps(reply).encode()

    server.fail(CENSUS, without_children)
    assert "some age groups are left out" in download("--accept-totals").err
    assert contents(into) == {}


def test_passing_faults_change_nothing_in_the_result(server, download, into):
    download()
    clean = contents(into)
    for part in (CENSUS, "/metadados", "/municipios", "/v4/malhas", "municipio_2000", "tab2"):
        for fault in ("cut", "cut_unannounced", "html", "hang_up", 500, 429, "gzip"):
            server.fail(part, fault, times=1)
    assert download("--replace", "--retries", 6).code == 0
    assert not any(fault["times"] for fault in server.faults)
    assert contents(into) == clean


def test_pauses_double_and_obey_retry_after(server, download, pauses):
    for fault in (503, 503, (429, "17"), (429, "soon"), (503, "Wed, 21 Oct 2015 07:28:00 GMT")):
        server.fail("/municipios", fault, times=1)
    assert download().code == 0
    assert pauses == [1, 2, 17, 8, 16]


def test_it_does_not_sit_out_a_long_retry_after(server, download, pauses):
    server.fail("/municipios", (429, "3600"))
    assert "asks to wait 3600 s" in download().err
    assert pauses == []


def test_a_silent_server_times_out(server, download):
    server.fail("/municipios", "silence")
    assert "no reply in 0.1 s" in download("--timeout", 0.1, "--retries", 0).err


@pytest.mark.parametrize(("arguments", "waits"), [([], (20, 120)), (["--timeout", 300], (300, 300))])
def test_the_first_contact_may_be_slow(download, monkeypatch, arguments, waits):
    given = set()

    def time_out(_, address, timeout, **options):
        given.add(timeout)
        raise requests.ConnectTimeout

    monkeypatch.setattr(requests.Session, "get", time_out)
    assert "Cannot reach" in download(*arguments).err and given == {waits}


def test_a_service_that_refuses_is_not_said_to_have_moved(server, download):
    server.fail("/municipios", 403)
    said = download().err
    assert "refused this program with HTTP 403" in said and "moved" not in said and len(server.asked) == 1


def test_refused_queries_are_split_until_they_fit(server, download, into):
    download()
    clean = contents(into)
    server.limit = 900
    assert download("--replace").code == 0
    assert server.refusals > 0
    assert contents(into) == clean


@pytest.mark.slow
@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("html", "an HTML page in place of data"),
        ("cut", "cut short"),
        ("cut_unannounced", "cut or of another shape"),
        (500, "HTTP 500"),
        (lambda _: b"[]", "of another shape"),
        (change_first(["Total"], "many"), "'many' is not a count"),
    ],
)
def test_a_lasting_fault_leaves_no_data_set_and_the_next_run_resumes(server, download, into, fault, cause):
    server.fail(CENSUS, fault)
    result = download()
    assert result.code == 1
    assert cause in result.err and "The same command goes on from here" in result.err
    assert [path.name for path in into.iterdir()] == [".download"]
    assert not any(b"<html" in path.read_bytes() for path in (into / ".download" / "cache").iterdir())

    server.faults.clear()
    server.asked.clear()
    assert download().code == 0
    assert CENSUS in server.asked[0]
    assert not (into / ".download").exists()


def test_an_interrupt_leaves_the_old_data_set_as_it_was(server, download, into, monkeypatch):
    download()
    before = contents(into)

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(gather, "fetch_latest_mesh", interrupt)
    assert download("--replace", states=("AL",)).code == 130
    assert contents(into) == before


def test_a_kept_cache_is_reused_unless_damaged_or_refreshed(server, download, tmp_path):
    cache = tmp_path / "cache"
    download("--cache", cache)
    first_run = len(server.asked)
    damaged = next(cache.iterdir())
    damaged.write_bytes(damaged.read_bytes()[:-1])
    assert download("--cache", cache, "--replace").code == 0
    assert len(server.asked) == first_run + 1
    download("--cache", cache, "--replace", "--refresh")
    assert len(server.asked) == 2 * first_run + 1


@pytest.mark.parametrize(
    ("part", "edit", "message"),
    [
        ("2022/variaveis/93?localidades=N3", change_first(["Total", "0 a 4 anos"], 1), "add up to 203,080,757, but"),
        (CENSUS, change_first(["Total", "0 a 4 anos"], -5), "In 2022 the municipalities of state 28 add up to"),
        (CENSUS, change_first(["0 a 4 anos"], 1), "the male age groups of 2800010 add up to"),
        (CENSUS, change_first(["0 a 4 anos"], "X"), "have a sign (.., ... or X) in place of a number"),
    ],
)
def test_figures_that_do_not_add_up_are_refused(server, download, into, part, edit, message):
    server.fail(part, edit)
    result = download()
    assert result.code == 1 and message in result.err
    assert contents(into) == {}


def test_a_revised_total_can_be_accepted_and_is_recorded(server, download, into):
    server.fail("2022/variaveis/93?localidades=N3", change_first(["Total", "0 a 4 anos"], 1))
    assert download("--accept-totals").code == 0
    assert "203,080,757" in (into / "manifest.json").read_text(encoding="utf-8")


@pytest.mark.parametrize(("error", "unknown"), [(-3, [3]), (3, [])])
def test_ages_that_miss_an_areas_total_can_be_accepted(server, download, into, error, unknown):
    server.fail(CENSUS, change_first(["0 a 4 anos"], error))
    assert "--accept-totals" in download().err
    result = download("--accept-totals")
    assert result.code == 0 and "the male age groups of 2800010 add up to" in result.err
    census = pd.read_csv(into / "census.csv")
    assert list(census[census.age_from.isna()].population) == unknown
    assert ("municipalities of state 28 add up to" in result.err) == (not unknown)


def test_an_existing_data_set_needs_the_flag_and_is_then_kept_aside(server, download, into):
    into.mkdir()
    (into / "Census.csv").write_text("mine")
    (into / "notes.txt").write_text("also mine")
    result = download()
    assert result.code == 1 and "already holds Census.csv" in result.err and "--replace" in result.err
    assert server.asked == []
    assert download("--replace").code == 0
    assert [path.read_text() for path in into.glob("replaced-*/*")] == ["mine"]
    assert (into / "notes.txt").read_text() == "also mine"


def test_two_downloads_do_not_share_a_folder(download, into):
    (into / ".download").mkdir(parents=True)
    with FileLock(into / ".download" / "lock"):
        assert "Another download is writing" in download().err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--state", "XX"], "--state 'XX' is not a state. The states are RO (11), "),
        (["--api-url", "127.0.0.1"], "--api-url (COORTE_IBGE_API_URL) must be an http:// or https:// address"),
    ],
)
def test_bad_arguments_are_named_before_anything_is_written(download, into, arguments, message):
    assert message in download(*arguments).err
    assert not into.exists()
