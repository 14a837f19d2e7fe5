// People of any ages. The curve is that of macros/single_ages.sql, and a test holds the two together.

import { site } from "./data.js";
import { ascending, distinct, sum } from "./lists.js";

/** @import { Detail } from "./data.js" */

export const SEXES = /** @type {const} */ (["male", "female"]);
export const OLD_AGE = 60;
const OLDEST = 90;

export const pyramidYears = (pyramids) => distinct(pyramids.flatMap((row) => row.years)).sort(ascending);

/** The first age of each group, and its people. */
export function groupsIn(pyramids, year, sex) {
  const row = pyramids.find((other) => other.sex === sex && other.years.includes(year));
  return row && { ages: row.ages, people: row.values[row.years.indexOf(year)] };
}

/** Five-year groups, the last of them open, as single ages. `factor(age)` is the cohort's irregularity. */
function graduated(groups, factor) {
  const between = (a, b) => (b === undefined ? undefined : a * b && (2 * a * b) / (a + b));
  const closed = groups.slice(0, -1);
  const ages = closed.flatMap((people, i) => {
    const [start, end] = [between(people, closed[i - 1]), between(people, closed[i + 1])];
    const slope = (edge, other) => (people ? (edge ?? Math.max(2 * people - (other ?? people), 0)) / people : 1);
    const below = (u) => u * u * (3 - 2 * u) + u * (1 - u) * (slope(start, end) * (1 - u) - slope(end, start) * u);
    const weights = [0, 1, 2, 3, 4].map((j) => Math.max(below((j + 1) / 5) - below(j / 5), 1e-9) * factor(5 * i + j));
    return weights.map((weight) => (people * weight) / sum(weights));
  });
  return [...ages, groups.at(-1)];
}

/** @param {Detail} detail */
function singleAges({ pyramids, cohorts }, year, sex) {
  const groups = groupsIn(pyramids, year, sex);
  const spans = cohorts.filter((row) => row.sex === sex && row.firstYear <= year && year <= row.lastYear);
  const weight = sum(spans.map((row) => row.weight)) || 1;
  const permille = (age) => sum(spans.map((row) => row.weight * (row.permille[age + row.lastYear - year] ?? 0)));
  const factor = (age) => Math.max(1 + permille(age) / weight / 1000, 0.001);
  const ages = groups.ages[1] === 1 ? groups.people : graduated(groups.people, factor);
  return ages.length > OLDEST ? [...ages.slice(0, OLDEST), sum(ages.slice(OLDEST))] : ages;
}

/** @param {Detail} detail */
export const openAge = (detail) => singleAges(detail, detail.now, "male").length - 1;

/**
 * Whole people: the warehouse's own figure if it has a band of these ages, which the page's cells may miss by one or
 * two. `to` is inclusive, and null for all older.
 * @param {Detail} detail
 */
export function peopleAged(detail, year, { from = 0, to = null, sex = null }) {
  const band = bandOf({ from, to, sex });
  const known = (!from && to == null && !sex ? detail.people : detail.series(`band:${band}`)).get(year);
  if (known != null || !groupsIn(detail.pyramids, year, "male")) return known;
  const ofSex = (one) => singleAges(detail, year, one).slice(from, (to ?? OLDEST) + 1);
  return Math.round(sum((sex ? [sex] : SEXES).flatMap(ofSex)));
}

export const bandOf = ({ from, to, sex }) =>
  site.bands.find((band) => band.from === from && band.to === to && band.sex === sex)?.band;
