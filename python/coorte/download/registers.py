"""The steps that get births, deaths and voters. A failure here never stops a download."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from functools import partial

from coorte.download import civil_registry
from coorte.download.aggregates import Aggregates
from coorte.download.archives import fetch_file
from coorte.download.client import Client
from coorte.download.errors import DownloadError, MissingError, UnavailableError
from coorte.download.holdings import Holdings
from coorte.download.settings import DEFAULT_TSE_ADDRESS, Request, Step
from coorte.ibge import Area
from coorte.importer import CROSSWALK, read_electorate, read_tse_codes

FIRST_ELECTION = 2000
_VOTERS = "Voters (TSE)"


def this_year() -> int:
    return date.today().year


class Registers:
    def __init__(self, request: Request, client: Client, service: Aggregates, holdings: Holdings) -> None:
        self._request, self._client, self._service, self._held = request, client, service, holdings
        self._failures: dict[str, dict[str, DownloadError]] = defaultdict(dict)
        self._tse_codes: dict[int, str] = {}

    def steps(self) -> list[Step]:
        parts: list[tuple[str, str, Callable[[], None]]] = [
            (
                f"{register.indicator.title()} (civil registry)",
                str(state.abbreviation),
                partial(self._events, register, state),
            )
            for register in civil_registry.REGISTERS
            for state in self._held.states
        ]
        if self._request.tse_address:
            years = range(FIRST_ELECTION, this_year() + 1, 2)
            parts.append((_VOTERS, "municipal codes", self._codes))
            parts += [(_VOTERS, str(year), partial(self._voters, year)) for year in years]
        steps: list[Step] = [(f"{what}, {part}", partial(self._try, what, part, step)) for what, part, step in parts]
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

    def _events(self, register: civil_registry.Register, state: Area) -> None:
        events = civil_registry.fetch_events(self._service, register, state.area_code, self._held.count(state))
        self._held.indicators += [
            (area, year, register.indicator, n, civil_registry.SOURCE) for area, year, n in events
        ]

    def _codes(self) -> None:
        address = f"{self._request.tse_address}/municipio_tse_ibge/{CROSSWALK}"
        self._tse_codes = fetch_file(self._client, address, partial(read_tse_codes, CROSSWALK))

    def _voters(self, year: int) -> None:
        name, states = f"detalhe_votacao_munzona_{year}.zip", [state.area_code for state in self._held.states]
        read = partial(read_electorate, name, year=year, areas=self._held.tree(), states=states, codes=self._tse_codes)
        address = f"{self._request.tse_address}/detalhe_votacao_munzona/{name}"
        try:
            rows, unknown = fetch_file(self._client, address, read)
        except MissingError as error:
            if year < this_year():
                raise
            self._held.notes.append(f"The TSE has no results for {year} yet ({error}).")
            return
        self._held.indicators += rows.astype({"value": int}).itertuples(index=False, name=None)
        if unknown:
            self._held.notes.append(
                f"No voters in {year} for {len(unknown)} town(s) of unknown code, such as {unknown[0]}."
            )

    def _report(self) -> None:
        held, into = self._held, self._request.into
        for what, failures in self._failures.items():
            if failures:
                files = "the TSE's detalhe_votacao_munzona files" if what == _VOTERS else "TabNet's table by residence"
                held.missing.append(
                    f"{what}: {', '.join(failures)}. Yearly estimates do without them. Run the same command with "
                    f"--replace, or get {files} and run `coorte import FILE... --into {into}`. "
                    f"({next(iter(failures.values()))})"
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
