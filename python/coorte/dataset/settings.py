"""The properties of dataset.csv, most of which say how the other files are written."""

from collections.abc import Iterable

from coorte.dataset.notation import Settings
from coorte.dataset.problems import shown, suggestion
from coorte.dataset.store import Store
from coorte.text.dates import DATE_ORDERS

_CHOICES = {
    "decimal_mark": {"point": ".", "comma": ",", ".": ".", ",": ","},
    "date_order": {order: order for order in DATE_ORDERS},
}
_TRUTHS = ("true", "yes", "sim", "1", "false", "no", "não", "nao", "0")


def read_properties(store: Store) -> dict[str, str]:
    """The settings among the properties: `decimal_mark` for every file, `census.decimal_mark` for one."""
    # A spreadsheet rewrites `true` in capitals, and in its own language.
    store.db.execute("""
        update dataset set
            property = lower(property),
            value = case
                when lower(value) in ('true', 'verdadeiro') then 'true'
                when lower(value) in ('false', 'falso') then 'false'
                else value
            end
    """)
    properties = {}
    for row in store.rows("from dataset"):
        if choices := _CHOICES.get(row["property"].rpartition(".")[2]):
            if choice := choices.get((row["value"] or "").lower()):
                properties[row["property"]] = choice
            else:
                accepted = " or ".join(filter(str.isalpha, choices))
                store.error("dataset", row, f"{row['property']} must be {accepted}, not {shown(row['value'])}")
    return properties


def check_properties(store: Store, files: Iterable[str]) -> None:
    known = ["name", "synthetic", "horizon", *_CHOICES, *(f"{file}.{name}" for file in files for name in _CHOICES)]
    for row in store.own_rows("dataset"):
        if row["property"] not in known:
            store.idle(
                "dataset", row, f"there is no property {shown(row['property'])}{suggestion(row['property'], known)}"
            )
        elif row["property"] == "synthetic" and row["value"].lower() not in _TRUTHS:
            store.idle("dataset", row, f"synthetic must be true or false, not {shown(row['value'])}")


def settings_for(seed_name: str, properties: dict[str, str]) -> Settings:
    return Settings(**{name: properties.get(f"{seed_name}.{name}", properties.get(name)) for name in _CHOICES})
