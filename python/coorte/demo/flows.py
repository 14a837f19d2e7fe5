"""fixed_date_migrants.csv: flows between the states, whose balances are those of the demo's true history."""

import numpy as np

from coorte.demo.history import History
from coorte.demo.states import States
from coorte.demo.tables import Axis, DatasetWriter, tidy

# The share of people who change state in five years, besides those who make the balances.
TURNOVER = {2000: 0.03, 2010: 0.022}


def write_flows(out: DatasetWriter, states: States, history: History, rng: np.random.Generator) -> None:
    for year, turnover in TURNOVER.items():
        now = history.index(year)
        people = history.population[now].sum(axis=(1, 2))
        net = (history.population * history.net_migration_rate)[now - 5 : now].sum(axis=(0, 2, 3))
        gains, losses = np.maximum(net, 0), np.maximum(-net, 0)
        flows = turnover * np.outer(people, people) / people.sum() + np.outer(losses, gains) / gains.sum()
        np.fill_diagonal(flows, 0)
        axes: list[Axis] = [{"year": [year]}, {"origin_code": states.codes}, {"destination_code": states.codes}]
        out.append("fixed_date_migrants", tidy(axes, migrants=rng.poisson(flows)))
