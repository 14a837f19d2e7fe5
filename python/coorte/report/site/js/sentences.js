// What a place's page says, as sentences. They quote the figures of the card beside them, and touch no element.

import { OLD_AGE, bandOf, peopleAged } from "./ages.js";
import { isEveryone, outside, site, sizeClassOf, smallestIn } from "./data.js";
import { OFFICIAL, counted, kindName, peopleName, sizeName, yearName } from "./labels.js";
import { chance, listed, nameOf, number, percent, signedPercent, t } from "./language.js";
import { changePercent, present, sharePercent, sum } from "./lists.js";

/** @import { Detail, Page, Place } from "./data.js" */

/** The first of the years with the most people. */
export const peakOf = (years, at) => years.reduce((best, year) => (at(year) > at(best) ? year : best));

/** The 80% interval in a year. `prefix` and `suffix` name a series other than the total. */
export const boundsOf = (/** @type {Detail} */ { series }, year, prefix = "", suffix = "") =>
  ["lower80", "upper80"].map((side) => series(prefix + side + suffix).get(year));

export const bandBounds = (detail, range, year) =>
  boundsOf(detail, year, "", isEveryone(range) ? "" : `:${bandOf(range)}`);

const likely = (/** @type {number[]} */ [low, high]) =>
  low != null && t("couldBe", { low: number(low), high: number(high) });

/** The way of a change as it is shown, to one decimal. */
const wayOf = (change) => (Math.abs(change ?? 0) < 0.05 ? "Stays" : change > 0 ? "Grows" : "Falls");

/** @param {Page} page */
export function summary(page) {
  const { place, people, years, now, year } = page;
  const change = changePercent(people.get(now), people.get(year));
  const peak = peakOf(years, (one) => people.get(one));
  const when = peak === years.at(-1) ? "noPeak" : peak === years[0] ? "peakAtStart" : peak < now ? "peaked" : "peaks";
  const future = { people: number(people.get(year)), year: yearName(year), change: percent(Math.abs(change)) };
  return present([
    t("hasPeople", { name: place.name, people: number(people.get(now)), year: yearName(now) }),
    now < year && [t(`total${wayOf(change)}`, future), likely(boundsOf(page, year))],
    t(when, { year: yearName(peak), people: number(people.get(peak)) }),
  ]);
}

/** @param {Page} page */
export function chances({ series, years, year }) {
  const [below, past] = [series("belowBase").get(year), series("pastPeak").get(year)];
  const values = { year: yearName(year), base: years[0], below: chance(below), past: chance(past) };
  return present([below != null && t("chances", values)]);
}

/** The backtest of areas of this one's size: a function of the scoring and the method. */
export function similarTo(/** @type {Detail} */ { place, people, years }) {
  const size = sizeClassOf(place.census ?? people.get(years[0]) ?? 0);
  const rows = place.projection === "current" && place.level === site.main.level ? site.similar : [];
  const score = (scoring, method = "current") =>
    rows.find((row) => row.group_name === size.size_class && row.scoring === scoring && row.method.startsWith(method));
  return { size, score };
}

/** @param {Page} page */
export function pastErrors(page) {
  const { size, score } = similarTo(page);
  const [ours, official] = [score("as_forecast"), score("as_forecast", OFFICIAL)];
  if (!ours) return [];
  const tested = { base: ours.base_year, target: ours.target_year, places: counted(ours.cases, page.place) };
  return present([
    t("similarTested", { ...tested, size: sizeName(size.population_from).toLowerCase() }),
    t("similarMissed", { median: percent(ours.median), p90: percent(ours.p90) }),
    official && t("officialMissed", { median: percent(official.median) }),
  ]);
}

/** @param {Page} page */
export function ageGroup(page, { from = 0, to = null, sex = null }, year = page.year) {
  const range = { from, to, sex };
  const [today, then] = [page.now, year].map((one) => peopleAged(page, one, range));
  const change = changePercent(today, then);
  const values = {
    who: peopleName(range),
    year: yearName(year),
    people: number(then),
    now: yearName(page.now),
    today: number(today),
    change: percent(Math.abs(change)),
  };
  const range80 = likely(bandBounds(page, range, year));
  const against = year > page.now && change != null ? t(`ages${wayOf(change)}`, values) : t("againstNow", values);
  return present([
    t("agesAnswer", values),
    year > page.now ? [against, range80] : [range80, year < page.now && against],
  ]);
}

/** @param {Page} page */
export function ageing(page) {
  const share = (range, year) => percent(sharePercent(peopleAged(page, year, range), page.people.get(year)));
  const sentence = (year) =>
    t("agesShares", { year: yearName(year), young: share({ to: 14 }, year), old: share({ from: OLD_AGE }, year) });
  return present([sentence(page.now), page.year > page.now && sentence(page.year)]);
}

/** @param {Page} page */
export function households(page) {
  const { series, people, institutions, now, year } = page;
  const count = series("households");
  const at = (one) => ({
    year: yearName(one),
    count: number(count.get(one)),
    size: number(count.get(one) ? people.get(one) / count.get(one) : null, 2),
  });
  const yearly = Math.round((count.get(year) - count.get(now)) / (year - now));
  const pace = yearly > 0 ? "householdsMore" : yearly < 0 ? "householdsFewer" : "householdsSteady";
  return present([
    t("householdsNow", at(now)),
    year > now && t(pace, { ...at(year), yearly: number(Math.abs(yearly)) }),
    year > now && likely(boundsOf(page, year, "households:")),
    institutions.length && t("householdsInstitution"),
  ]);
}

/** Urban people are the rest, so that the two add up to the total. */
export const urbanOf = (people, rural) => (rural == null ? null : Math.max(people - rural, 0));

/** @param {Page} page */
export function urban({ series, people, now, year }) {
  const sentence = (one) => {
    const inTown = urbanOf(people.get(one), series("rural").get(one));
    const share = percent(sharePercent(inTown, people.get(one)));
    return t("urbanIn", { year: yearName(one), urban: number(inTown), rural: number(people.get(one) - inTown), share });
  };
  return present([sentence(now), year > now && sentence(year)]);
}

/** @param {Page} page */
export function events({ series, now }) {
  const year = [...series("births").keys()].findLast((one) => one <= now);
  const [births, deaths, rate] = ["births", "deaths", "fertility"].map((name) => series(name).get(year));
  return present([
    year && t("eventsIn", { year: yearName(year), births: number(births), deaths: number(deaths) }),
    rate != null && t("fertilityIs", { rate: number(rate, 2) }),
  ]);
}

/** The first year in another bracket than the first, if there is one. */
export function fpmMove(/** @type {Detail} */ { series }) {
  const [[, first], ...later] = series("fpmBracket");
  return later.find(([, bracket]) => bracket !== first)?.[0];
}

/** @param {Page} page */
export function fpm(page) {
  const { series, place, now } = page;
  const brackets = series("fpmBracket");
  if (!brackets.size) return site.capitals.some(({ code }) => code === place.code) ? [t("fpmCapital", place)] : [];
  const years = [...brackets.keys()];
  const [start, move] = [years[0], fpmMove(page)];
  const [people, above, toNext] = ["fpmPeople", "fpmAboveFloor", "fpmToNext"].map((name) => series(name).get(start));
  const soon = years.find((year) => year > start && year >= now);
  const [lower, higher] = ["fpmLower", "fpmHigher"].map((name) => chance(series(name).get(soon)));
  const bracket = (year) => ({ year: yearName(year), bracket: number(brackets.get(year), 1) });
  const margins = present([
    above != null && t("fpmAbove", { people: number(above) }),
    toNext != null && t("fpmShort", { people: number(toNext) }),
  ]);
  const odds = present([above != null && t("fpmLower", { lower }), toNext != null && t("fpmHigher", { higher })]);
  const first = { ...bracket(start), name: place.name, people: number(people), margins: listed(margins) };
  return present([
    t(site.hasOfficialBrackets ? "fpmOfficial" : "fpmProjected", first),
    move
      ? t(brackets.get(move) < brackets.get(start) ? "fpmFalls" : "fpmRises", bracket(move))
      : years.length > 1 && t("fpmStays", bracket(years.at(-1))),
    soon && t("fpmChances", { year: yearName(soon), odds: listed(odds) }),
  ]);
}

/** Our figure and the official one for each year since the census. `comparable` is the latter on our boundaries. */
export function estimateRows(/** @type {Detail} */ detail) {
  return detail.yearly.map((row) => {
    const ours = detail.people.get(row.year);
    const isMoved = row.official != null && row.comparable != null && Math.abs(row.comparable - row.official) > 1;
    const comparable = isMoved ? row.comparable : row.official;
    const bounds = boundsOf(detail, row.year);
    return { ...row, ours, bounds, isMoved, comparable, difference: changePercent(comparable, ours) };
  });
}

/** @param {Page} page */
export function estimate(page) {
  const rows = estimateRows(page);
  const { year, ours, official, comparable, isMoved, bounds } =
    rows.findLast((row) => row.official != null) ?? rows.at(-1);
  const side = comparable < bounds[0] ? "Below" : comparable > bounds[1] ? "Above" : "Within";
  return present([
    t("oursIn", { year: yearName(year), people: number(ours) }),
    official != null && [
      t(isMoved ? "officialMoved" : "officialIs", { people: number(official), comparable: number(comparable) }),
      bounds[0] != null && t(`official${side}`, { low: number(bounds[0]), high: number(bounds[1]) }),
    ],
  ]);
}

/** What the registers did to the estimate. */
export function registersSince(/** @type {Page} */ { yearly, contributions, years }) {
  const informed = yearly.findLast((row) => row.basis === "estimate");
  if (!informed) return [t("noRegisters")];
  const parts = contributions.map((row) => `${nameOf("indicator", row.indicator)} ${signedPercent(row.points)}`);
  const values = { base: years[0], year: informed.year, effect: signedPercent(informed.effect) };
  return [t("registersAdd", { ...values, parts: parts.join("; ") })];
}

/** The steps from the census count to a year's figure, as [step, whole people], which add up to that figure. */
export function stepsTo(/** @type {Detail} */ { series, people }, year) {
  const steps = site.steps
    .map(({ step }) => [step, series(`step:${step}`).get(year)])
    .filter(([, tenths]) => tenths != null);
  const soFar = (count) =>
    count === steps.length ? people.get(year) : Math.round(sum(steps.slice(0, count).map(([, tenths]) => tenths)) / 10);
  return steps.map(([step], i) => [step, soFar(i + 1) - soFar(i)]);
}

const NAMED = 5;

/** Which of the small areas of these places a grouping leaves out, so that its groups add up to less. */
export function leftOut(/** @type {Place} */ group, places) {
  const areas = outside(group.grouping, places.flatMap(smallestIn));
  const names = areas.slice(0, NAMED).map((area) => area.name);
  if (areas.length > NAMED) names.push(t("andMore", { count: number(areas.length - NAMED) }));
  return (
    areas.length && t("leftOut", { count: areas.length, names: listed(names), kind: kindName(group).toLowerCase() })
  );
}
