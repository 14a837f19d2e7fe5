"""The steps of a download, in order."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial

from coorte.download import totals
from coorte.download.aggregates import Aggregates, municipalities_of
from coorte.download.archives import by_hand
from coorte.download.areas import Municipality, fetch_municipalities
from coorte.download.censuses import COUNTRY_YEARS, MUNICIPAL_YEARS, TABLES, find_census
from coorte.download.client import Client
from coorte.download.errors import DownloadError, MissingError, UnavailableError
from coorte.download.estimates import FOLDER, fetch_estimates, fetch_workbook, newest_workbook, yearly_folders
from coorte.download.holdings import Holdings
from coorte.download.households import household_steps
from coorte.download.meshes import fetch_census_mesh, fetch_latest_mesh
from coorte.download.origins import find_origins
from coorte.download.registers import Registers
from coorte.download.settings import Request, Step
from coorte.download.workbooks import WORKBOOKS, Workbook
from coorte.ibge import BRAZIL, Area, brazil_states
from coorte.portable import typed


class Gatherer:
    def __init__(self, request: Request, client: Client, holdings: Holdings) -> None:
        self._request = request
        self._client = client
        self._held = holdings
        self._service = Aggregates(client, request.addresses.api)

    def steps(self) -> list[Step]:
        def each_state(label: str, step: Callable[[Area], None]) -> list[Step]:
            return [(f"{label}, {state.abbreviation}", partial(step, state)) for state in self._held.states]

        steps = each_state("Municipalities", self._municipalities)
        for year in TABLES:
            if year not in COUNTRY_YEARS:
                steps.append((f"Census {year}, states", partial(self._state_census, year)))
            elif len(self._held.states) == len(brazil_states()):
                steps.append((f"Census {year}, Brazil", partial(self._country_census, year)))
        for year in MUNICIPAL_YEARS:
            steps += each_state(f"Census {year}", partial(self._municipal_census, year))
        steps += each_state("Estimates", self._estimates)
        steps.append(("Estimates, workbooks", self._newest_estimates))
        steps += [(workbook.title, partial(self._workbook, workbook)) for workbook in WORKBOOKS]
        steps += [("Boundaries", self._boundaries), *each_state("Origins", self._origins)]
        steps += household_steps(self._request, self._service, self._held)
        return steps + Registers(self._request, self._client, self._service, self._held).steps()

    def _municipalities(self, state: Area) -> None:
        self._held.municipalities |= fetch_municipalities(self._client, self._request.addresses.api, state.area_code)

    def _country_census(self, year: int) -> None:
        """Only `ibge2002` needs it, so one that is gone or does not add up is left out, and stops nothing."""
        try:
            census = find_census(self._service, year)
            faults = census.fetch(self._service, "N1[all]", 1, single_ages=False)
            # The service calls Brazil 1, which in a data set is the North.
            census.people = dict(zip([BRAZIL], census.people.values(), strict=False))
            faults += totals.against_brazil(census)
        except UnavailableError as error:
            self._stop_unless_allowed(error, "this census")
            faults = ["The service did not answer."]
        except DownloadError as error:
            faults = [str(error)]
        if faults:
            self._held.notes.append(f"The census of {year} is left out, so ibge2002 starts later. {faults[0]}")
        else:
            self._held.censuses[year] = census

    def _state_census(self, year: int) -> None:
        census = self._held.censuses[year] = find_census(self._service, year)
        # All states, whichever were chosen: only their sum can be checked against a known total.
        self._check(census.fetch(self._service, "N3[all]", len(brazil_states()), single_ages=True))
        self._check(totals.against_brazil(census))
        if census.basis == "sample":
            self._held.notes.append(f"The count of {year} is not on offer; its rows are the sample, and marked so.")

    def _municipal_census(self, year: int, state: Area) -> None:
        census = self._held.censuses[year]
        towns = municipalities_of(state.area_code)
        self._check(census.fetch(self._service, towns, self._held.count(state), single_ages=False))
        self._check(totals.against_state(census, state.area_code))
        self._list_extinct([area for area in census.people if len(area) > 2])

    def _estimates(self, state: Area) -> None:
        estimates = fetch_estimates(self._service, state.area_code, self._held.count(state))
        self._held.estimates |= estimates
        self._list_extinct([area for area, _ in estimates])

    def _newest_estimates(self) -> None:
        """The service gets a year late, and may keep figures that IBGE has replaced. A failure here stops nothing."""
        held, root = self._held, f"{self._request.addresses.files}/{FOLDER}/"
        try:
            folders = yearly_folders(self._client, root, after=max(MUNICIPAL_YEARS))
        except DownloadError as error:
            held.notes.append(
                f"IBGE may have newer estimates than its service gave. Look in {root} with a browser, and read the "
                f"newest workbook with `coorte import FILE --into {typed(self._request.into)}`. ({error})"
            )
            return
        for year, folder in folders.items():
            address = None
            try:
                if address := newest_workbook(self._client, folder):
                    held.estimates |= fetch_workbook(self._client, address, year, held.municipalities)
            except DownloadError as error:
                cause = f"({error})" + (by_hand([address], self._request.into) if address else "")
                if any(known == year for _, known in held.estimates):
                    held.notes.append(
                        f"The estimates of {year} are the service's, and may be older than IBGE's workbook. {cause}"
                    )
                else:
                    held.missing.append(f"The estimates of {year}. {cause}")

    def _workbook(self, workbook: Workbook) -> None:
        files, what = self._request.addresses.files, f"{workbook.title}. Without it, {workbook.loss}."
        remedy = by_hand([f"{files}/{workbook.path}"], self._request.into)
        with self._optional(what, remedy, is_needed=workbook.is_needed):
            self._held.references.fetch(self._client, files, workbook)

    def _boundaries(self) -> None:
        with self._optional("Boundaries. Without them there are no maps, and no origins of new municipalities."):
            mesh = self._held.mesh = fetch_latest_mesh(self._client, self._request.addresses)
            if shapeless := [code for code in self._held.municipalities if code not in mesh]:
                self._held.notes.append(f"Not in IBGE's mesh, so not on maps: {self._names(shapeless)}.")

    def _origins(self, state: Area) -> None:
        held = self._held
        new = {area: year for area, year in held.first_years().items() if area.startswith(state.area_code)}
        by_census = defaultdict(list)
        for area, first_year in new.items():
            by_census[max(year for year in MUNICIPAL_YEARS if year < first_year)].append(area)
        for year, areas in sorted(by_census.items()) if held.mesh else ():
            with self._optional(f"The mesh of {state.abbreviation} in {year}, which shows where new areas came from."):
                shapes = fetch_census_mesh(self._client, self._request.addresses, state, year)
                counted = {code: shape for code, shape in shapes.items() if code in held.censuses[year].people}
                for area in areas:
                    if held.mesh and area in held.mesh:
                        held.origins[area] = find_origins(held.mesh.shape(area), counted)
        if unknown := [area for area in new if not held.origins.get(area)]:
            held.notes.append(
                f"Of unknown origin: {self._names(unknown)}. They are flagged and still projected; "
                "add their rows to area_changes.csv if you know them."
            )

    def _list_extinct(self, areas: list[str]) -> None:
        for area in set(areas) - set(self._held.municipalities):
            name = self._service.locality_names[area]
            self._held.municipalities[area] = Municipality(name.rpartition(" - ")[0] or name)

    def _names(self, areas: list[str]) -> str:
        return ", ".join(f"{self._held.municipalities[area].name} ({area})" for area in areas)

    def _check(self, faults: Iterable[str]) -> None:
        for fault in faults:
            if not self._request.accept_totals:
                raise DownloadError(f"{fault} If IBGE has revised its figures, add --accept-totals.")
            self._held.notes.append(fault)

    @contextmanager
    def _optional(self, what: str, remedy: str = "", *, is_needed: bool = False) -> Iterator[None]:
        """A file that is gone or refused is reported. One that is needed, or only fails for now, stops the download."""
        try:
            yield
        except (MissingError, UnavailableError) as error:
            if isinstance(error, UnavailableError):
                self._stop_unless_allowed(error, "this file")
            elif is_needed and not self._request.allow_missing:
                advice = "To get the rest, run the same command with --allow-missing; this file can then be added."
                raise DownloadError(f"{error}. It holds the {what}\n{advice}{remedy}") from None
            self._held.missing.append(f"{what} ({error}){remedy}")

    def _stop_unless_allowed(self, error: UnavailableError, what: str) -> None:
        if not self._request.allow_missing:
            raise UnavailableError(f"{error} To go on without {what}, add --allow-missing.") from None
