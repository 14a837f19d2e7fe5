"""Warn of official figures that jump against ours, as they do when a boundary moves."""

from duckdb import DuckDBPyConnection

JUMPS_ON_CONSOLE = 10

# Two areas that are each other's counterpart make one warning, which starts from the one that lost.
JUMPS = """
    with jumps as (
        select
            area_code, year, official_jump, counterpart_code, transfer_people,
            format('{} ({})', name, area_code) as area,
            format(
                '{}{:,} people ({:+.0f}%)',
                if(official_jump < 0, '-', '+'), round(abs(official_jump))::bigint, official_jump_pct
            ) as jump
        from fct_estimates inner join dim_area using (area_code)
        where official_jump is not null
    )
    select
        own.area, own.year, own.jump, format('{} ({})', named.name, named.area_code), other.jump,
        if(own.official_jump < 0, [own.area_code, own.counterpart_code], [own.counterpart_code, own.area_code]),
        own.transfer_people
    from jumps as own
    left join dim_area as named on own.counterpart_code = named.area_code
    left join jumps as other on own.counterpart_code = other.area_code and own.year = other.year
    where own.official_jump < 0 or other.counterpart_code is distinct from own.area_code
    order by abs(own.official_jump) desc, own.area_code, own.year
"""


def describe_jumps(connection: DuckDBPyConnection) -> list[str]:
    """Two lines for each jump: what jumped, and the row of territory_transfers.csv that would account for it."""
    jumps = connection.execute(JUMPS).fetchall()
    lines = []
    for area, year, jump, counterpart, its_jump, (giver, taker), people in jumps[:JUMPS_ON_CONSOLE]:
        if counterpart:
            other = f"that of {counterpart} " + (f"by {its_jump}" if its_jump else "moves the other way")
        else:
            other = "no likely counterpart was found"
        lines += [
            f"The official figure of {area} jumps by {jump} against ours in {year}, and {other}",
            "  If a boundary moved, add to territory_transfers.csv (year,from_area_code,to_area_code,people): "
            f"{year},{giver or 'FROM'},{taker or 'TO'},{people}",
        ]
    if unlisted := len(jumps[JUMPS_ON_CONSOLE:]):
        lines.append(f"{unlisted:,} more official figures jump against ours (official_jump in fct_estimates)")
    return lines


def outline_jumps(connection: DuckDBPyConnection, most: int) -> list[str]:
    """For a short summary: a line for each of the largest, with its row, and the names of the next."""
    if not (jumps := connection.execute(JUMPS).fetchall()):
        return []
    lines = [
        "Official figures jump against ours. If a boundary moved, add the row to territory_transfers.csv "
        "(year,from_area_code,to_area_code,people)"
    ]
    for area, year, jump, counterpart, _, (giver, taker), people in jumps[:most]:
        other = f", against {counterpart}" if counterpart else ""
        lines.append(f"  {area} by {jump}{other}: {year},{giver or 'FROM'},{taker or 'TO'},{people}")
    if rest := jumps[most:]:
        names = ", ".join(area for area, *_ in jumps[most:JUMPS_ON_CONSOLE])
        lines.append(f"  and {len(rest):,} more (official_jump in fct_estimates): {names}")
    return lines
