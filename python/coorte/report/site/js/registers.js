// A small area's registers as shares of its parent's, beside the share that the censuses give it.

import { listed, nameOf, number, t } from "./language.js";
import { present, sum } from "./lists.js";

/** @import { Page } from "./data.js" */

/** Points as an index, on which the mean of the figures within two years of `from` is 100. */
export function indexed(points, from) {
  const near = points.filter(([year]) => Math.abs(year - from) <= 2).map(([, value]) => value);
  const base = sum(near) / near.length;
  return base > 0 ? points.filter(([year]) => year >= from).map(([year, value]) => [year, (100 * value) / base]) : [];
}

/** Three years at a time: a small town's births swing by chance. */
const shares = ({ years, values, parentValues }) =>
  years.map((year) => {
    const near = (counts) => sum(counts.filter((_, i) => Math.abs(years[i] - year) <= 1));
    return [year, near(values) / near(parentValues)];
  });

/** The registers, the censuses and the official figures, as indexes of their shares from the census `from` on. */
export function registersOf(/** @type {Page} */ { registers: all, contributions, censuses, yearly, parent }) {
  const isFollowed = (row) =>
    Number(contributions.some((used) => used.indicator === row.indicator && used.source === row.source));
  const registers = [...all]
    .sort((a, b) => isFollowed(b) - isFollowed(a) || b.years.length - a.years.length)
    .filter((row, i, sorted) => i === sorted.findIndex((other) => other.indicator === row.indicator))
    .sort((a, b) => (a.indicator > b.indicator ? 1 : -1));
  if (!registers.length || !(parent?.place.children.length > 1)) return null;

  // Soon after a census, it is the census that people doubt, so the comparison starts from the one before.
  const last = Math.max(...registers.map((row) => row.years.at(-1)));
  const covers = ({ year }) => registers.some((row) => row.years.some((known) => Math.abs(known - year) <= 2));
  const starts = censuses.filter(covers).map((census) => census.year);
  const from = starts.findLast((year) => year <= last - 5) ?? starts[0];
  if (!from) return null;

  const wholes = new Map(parent.censuses.map(({ year, population }) => [year, population]));
  const counted = censuses.map(({ year, population }) => [year, population / wholes.get(year)]);
  const base = counted.find(([year]) => year === from)[1];
  const against = (points) =>
    points
      .filter(([year, share]) => year >= from && base > 0 && share > 0)
      .map(([year, share]) => [year, (100 * share) / base]);
  return {
    from,
    registers: registers.map((row) => ({ ...row, shares: indexed(shares(row), from) })),
    counted: against(counted),
    official: against(yearly.map(({ year, comparable }) => [year, comparable / parent.people.get(year)])),
  };
}

/** What the chart shows in the year of the last census, which is before any register moves the estimate. */
export function againstCensus(/** @type {Page} */ { place }, { registers, counted, from }) {
  const [year, share] = counted.at(-1) ?? [];
  const known = registers
    .map((row) => [row.indicator, new Map(row.shares).get(year)])
    .filter(([, index]) => index != null);
  if (!(year > from) || !known.length) return [];
  const gaps = known.map(([, index]) => Math.round(index) - Math.round(share));
  const side = gaps.every((gap) => gap > 0) ? "Above" : gaps.every((gap) => gap < 0) ? "Below" : "Mixed";
  const parts = listed(
    known.map(([indicator, index]) => `${nameOf("indicator", indicator).toLowerCase()} ${number(index)}`),
  );
  return present([
    t("sharesAtCensus", { parent: place.parent.name, from, year, share: number(share), parts }),
    known.length > 1 && t(`registers${side}`, { year }),
  ]);
}
