"""Pieces of the queries behind the pages."""


def whole(column: str) -> str:
    return f"round({column})::bigint"


def yearly(column: str) -> str:
    """Counts in order of year. Sorting one number that holds both is far quicker than `list(... order by year)`."""
    shift, offset = 10**12, 10**11  # The offset lets a count be negative.
    packed = f"year::bigint * {shift} + {offset} + {whole(column)}"
    return f"list_transform(list_sort(list({packed})), lambda packed: packed % {shift} - {offset})"


BOUNDS = ", ".join(map(whole, ("lower_95", "lower_80", "upper_80", "upper_95")))
