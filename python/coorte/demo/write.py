"""Write the demo data set, one state at a time."""

from pathlib import Path

import numpy as np
import pyarrow as pa

from coorte.demo import estimates, geography, indicators
from coorte.demo.areas import write_municipalities, write_upper_areas
from coorte.demo.census import CENSUSES, enumerate_state, write_census
from coorte.demo.flows import write_flows
from coorte.demo.history import true_history
from coorte.demo.households import write_heads, write_households, write_urban
from coorte.demo.municipal_history import simulate_shares
from coorte.demo.parities import write_parities
from coorte.demo.prisons import write_institutions
from coorte.demo.projections import write_projections
from coorte.demo.references import write_references
from coorte.demo.registration import write_registration
from coorte.demo.states import read_states
from coorte.demo.tables import DatasetWriter

DEFAULT_SEED = 1872


def write_demo(
    folder: Path, municipalities: int = 200, seed: int = DEFAULT_SEED, *, yearly_estimates: bool = True
) -> None:
    """Write a synthetic data set into `folder`, replacing files of the same names.

    `municipalities` counts those of the latest boundaries. Without `yearly_estimates` only the last year's are
    written, which hold the one figure of the municipality created after the last census, and no indicators.
    """
    states = read_states()
    counts = geography.count_by_state(states, municipalities)
    history = true_history(states)
    folder.mkdir(parents=True, exist_ok=True)

    def stream(name: str) -> np.random.Generator:
        """Each part draws from its own stream, so that adding a file changes no other."""
        return np.random.default_rng([seed, *name.encode()])

    write_projections(folder)
    out = DatasetWriter(folder)
    with out:
        out.append("dataset", pa.table({"property": ["name", "synthetic"], "value": ["Demo", "true"]}))
        # The regression was fitted on real towns, which the invented ones follow only loosely.
        out.append("constants", pa.table({"constant": ["regression_weight"], "value": [0.25]}))
        write_upper_areas(out)
        write_registration(out, states, history, stream("registration"))
        write_parities(out, states, history, stream("parities"))
        write_flows(out, states, history, stream("flows"))
        write_references(out, states, history, stream("references"))
        heads = {}
        for state, code in enumerate(states.codes):
            rng = stream(code)
            places = geography.invent(states, state, int(counts[state]), rng)
            write_municipalities(out, code, places)
            census_years = [census.day.year for census in CENSUSES]
            event_years = indicators.YEARS["births"] if yearly_estimates else ()
            shares, events = simulate_shares(history, state, places, census_years, event_years, rng)
            indicators.write_indicators(out, history, state, places, events, stream(f"indicators {code}"))
            totals, people = {}, {}
            for census in CENSUSES:
                counted, local = enumerate_state(census, history, state, places, shares.pop(census.day.year), rng)
                if (written := write_census(out, census, code, places, counted, local, rng)) is not None:
                    people[census.day.year] = written
                # The office that makes the estimates knows where the census missed most, but not by how much in all.
                corrected = local.sum(axis=(1, 2)) / census.coverage_by_size(places)
                totals[census.day] = corrected * local.sum() / corrected.sum()
            write_institutions(out, places, CENSUSES[-1].day.year)
            heads[code] = write_households(out, places, people, stream(f"households {code}"))
            write_urban(out, places, people, stream(f"urban {code}"))
            years = estimates.YEARS if yearly_estimates else estimates.YEARS[-1:]
            estimates.write_estimates(out, places, totals, years)
        write_heads(out, heads, [census.day.year for census in CENSUSES if census.municipal])
