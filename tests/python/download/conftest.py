"""No test here can reach IBGE or the TSE: the addresses start at a closed loopback port, and no other host resolves."""

import socket
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

sys.path.insert(0, str(Path(__file__).parent))

from ibge_meshes import Meshes
from ibge_server import IbgeServer
from ibge_tables import Tables
from ibge_workbooks import small_workbooks
from small_brazil import write_small_brazil

from coorte.cli import main
from coorte.download import client, gather, pipeline
from coorte.download.settings import DEFAULT_ADDRESSES, TSE_VARIABLE, variable_for

PATHS = {"api": "/api", "files": "/ftp", "meshes": "/geoftp"}


def point_at(patch, url):
    """With IBGE's addresses changed, the TSE is asked only by tests that give --tse-url."""
    patch.delenv(TSE_VARIABLE, raising=False)
    for service in DEFAULT_ADDRESSES:
        patch.setenv(variable_for(service), url + PATHS[service])


@pytest.fixture(scope="module", autouse=True)
def closed_port():
    """The guard. Its scope is the module, so that it also covers fixtures that download once for a module."""
    resolve = socket.getaddrinfo

    def loopback_only(host, *arguments, **options):
        if host != "127.0.0.1":
            pytest.fail(f"A test of the downloader asked for {host}")
        return resolve(host, *arguments, **options)

    # Bound but not listening: connections are refused, and nothing else can take the port.
    with pytest.MonkeyPatch.context() as patch, socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{closed.getsockname()[1]}"
        patch.setattr(socket, "getaddrinfo", loopback_only)
        for name in ("no_proxy", "NO_PROXY"):
            patch.setenv(name, "*")
        point_at(patch, url)
        yield url


@pytest.fixture(scope="session")
def download_once():
    """For fixtures wider than a test: download everything that a server offers."""

    def run(server, into, *arguments):
        with pytest.MonkeyPatch.context() as patch, server:
            point_at(patch, server.url)
            assert main(["download", "--into", str(into), "--retries", "0", *arguments]) == 0
        return into

    return run


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    data = tmp_path_factory.mktemp("small")
    write_small_brazil(data)
    return SimpleNamespace(data=data, services=(Tables(data), Meshes(data), small_workbooks()))


@pytest.fixture
def server(small, monkeypatch):
    with IbgeServer(*small.services) as running:
        point_at(monkeypatch, running.url)
        yield running


@pytest.fixture
def pauses(monkeypatch):
    """The pauses between tries, which are noted and not taken."""
    taken = []
    monkeypatch.setattr(client, "time", SimpleNamespace(sleep=taken.append))
    return taken


@pytest.fixture
def unchecked(monkeypatch):
    """The final check takes most of a small download's time, and the households much of the rest."""
    monkeypatch.setattr(gather, "household_steps", lambda *_: [])
    monkeypatch.setattr(pipeline, "prepare_seeds", lambda *_: [])


@pytest.fixture
def into(tmp_path):
    return tmp_path / "dados do Brasil"


@pytest.fixture
def download(into, capsys, pauses):
    """`coorte download` of Sergipe, unless other states are named."""

    def run(*arguments, states=("SE",)):
        code = main(["download", "--into", str(into), *(f"--state={state}" for state in states), *map(str, arguments)])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run
