"""The steps that get births, deaths and voters. A failure here never stops a download."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from functools import partial

from coorte.download import civil_registry
from coorte.download.aggregates import Aggregates
from coorte.download.archives import by_hand, fetch_file
from coorte.download.client import Client
from coorte.download.errors import DownloadError, ForbiddenError, MissingError, UnavailableError
from coorte.download.holdings import Holdings
from coorte.download.settings import DEFAULT_TSE_ADDRESS, Request, Step
from coorte.importer import CROSSWALK, read_electorate, read_tse_codes
from coorte.portable import typed

FIRST_ELECTION = 2000
_VOTERS = "Voters (TSE)"
_CODES = "municipal codes"
_RESULTS = "detalhe_votacao_munzona"


def this_year() -> int:
    return date.today().year


def _title(register: civil_registry.Register) -> str:
    return f"{register.indicator.title()} (civil registry)"


class Registers:
    def __init__(self, request: Request, client: Client, service: Aggregates, holdings: Holdings) -> None:
        self._request, self._client, self._service, self._held = request, client, service, holdings
        self._failures: dict[str, dict[str, DownloadError]] = defaultdict(dict)
        self._tse_codes: dict[int, str] = {}

    def steps(self) -> list[Step]:
        steps: list[Step] = [
            (_title(register), partial(self._try, _title(register), "all years", partial(self._register, register)))
            for register in civil_registry.REGISTERS
        ]
        if self._request.tse_address:
            parts: list[Step] = [(_CODES, self._codes)]
            parts += [(str(year), partial(self._voters, year)) for year in range(FIRST_ELECTION, this_year() + 1, 2)]
            steps += [(f"{_VOTERS}, {part}", partial(self._try, _VOTERS, part, step)) for part, step in parts]
        return [*steps, ("Indicators", self._report)]

    def _try(self, what: str, part: str, step: Callable[[], None]) -> None:
        """A source that has twice used up its retries is not asked again, or every part would wait as long."""
        failures = self._failures[what]
        if len(outages := [error for error in failures.values() if isinstance(error, UnavailableError)]) > 1:
            failures[part] = outages[-1]
            return
        try:
            step()
        except (MissingError, UnavailableError) as error:
            failures[part] = error

    def _register(self, register: civil_registry.Register) -> None:
        for years in civil_registry.requests_for(self._service, register):
            part = years[0] if len(years) == 1 else "all years"
            self._try(_title(register), part, partial(self._events, register, years))

    def _events(self, register: civil_registry.Register, years: tuple[str, ...]) -> None:
        states = [state.area_code for state in self._held.states]
        events = civil_registry.fetch_events(self._service, register, years, states, len(self._held.municipalities))
        self._held.indicators += [
            (area, year, register.indicator, n, civil_registry.SOURCE) for area, year, n in events
        ]

    def _tse_file(self, part: str) -> str:
        path = f"municipio_tse_ibge/{CROSSWALK}" if part == _CODES else f"{_RESULTS}/{_RESULTS}_{part}.zip"
        return f"{self._request.tse_address}/{path}"

    def _codes(self) -> None:
        self._tse_codes = fetch_file(self._client, self._tse_file(_CODES), partial(read_tse_codes, CROSSWALK))

    def _voters(self, year: int) -> None:
        address = self._tse_file(str(year))
        name, states = address.rpartition("/")[2], [state.area_code for state in self._held.states]
        read = partial(read_electorate, name, year=year, areas=self._held.tree(), states=states, codes=self._tse_codes)
        try:
            rows, unknown = fetch_file(self._client, address, read)
        except MissingError as error:
            if year < this_year() or isinstance(error, ForbiddenError):
                raise
            self._held.notes.append(f"The TSE has no results for {year} yet ({error}).")
            return
        self._held.indicators += rows.astype({"value": int}).itertuples(index=False, name=None)
        if unknown:
            self._held.notes.append(
                f"No voters in {year} for {len(unknown)} town(s) of unknown code, such as {unknown[0]}."
            )

    def _remedy(self, what: str, parts: list[str], kind: type[DownloadError]) -> str:
        again, into = "The same command with --replace tries again.", self._request.into
        if what != _VOTERS:
            return f"{again} Or get TabNet's table by residence and run `coorte import FILE... --into {typed(into)}`."
        if kind is MissingError:
            return f"If the TSE's open data site has them elsewhere, run `coorte import FILE... --into {typed(into)}`."
        files = by_hand([self._tse_file(part) for part in dict.fromkeys([_CODES, *parts])], into)
        return ("The TSE often refuses scripts, and serves a browser." if kind is ForbiddenError else again) + files

    def _report(self) -> None:
        held = self._held
        for what, failures in self._failures.items():
            for kind in dict.fromkeys(map(type, failures.values())):
                parts = [part for part, error in failures.items() if type(error) is kind]
                held.missing.append(
                    f"{what}: {', '.join(parts)}. Yearly estimates do without them. ({failures[parts[0]]}) "
                    + self._remedy(what, parts, kind)
                )
        if not self._request.tse_address:
            held.notes.append(
                "Voters were not asked for, because IBGE's addresses were changed and the TSE's was not given. "
                f"To get them, add --tse-url {DEFAULT_TSE_ADDRESS} or a mirror's address."
            )
        if unlisted := sorted({row[0] for row in held.indicators if row[3] and row[0] not in held.municipalities}):
            held.notes.append(f"Births, deaths or voters of unlisted areas were left out: {', '.join(unlisted)}.")
        # A zero from before a municipality existed is no count.
        first = held.first_years()
        held.indicators = sorted(
            (area, year, indicator, value, source)
            for area, year, indicator, value, source in held.indicators
            if area in held.municipalities and (value or year >= first.get(area, 0))
        )
