// What places can be ranked and coloured by. A measure is made of the series that series.py writes for all places.

import { bandsInOrder, site, yearsOf } from "./data.js";
import { peopleName, yearName } from "./labels.js";
import { number, t } from "./language.js";
import { changePercent, sharePercent } from "./lists.js";
import { peakOf, urbanOf } from "./sentences.js";
import { chanceColumn, changeColumn, percentColumn } from "./table.js";

/** @import { Column } from "./table.js" */

/**
 * @typedef {object} Measure
 * @property {string} id
 * @property {string} name
 * @property {string} series
 * @property {("number" | "share" | "change" | "growth" | "peak")[]} forms The ways to show it, the first by default.
 * @property {(value: number, people: number) => number} [derive] From the series and the population.
 * @property {boolean} [isSinceFirstYear] It is measured against its first year, so says nothing of that one.
 * @property {(label: string, value: Column["value"]) => Column} column
 */

const plain =
  (unit, digits = 0) =>
  (label, value) => ({ label, value, unit, digits });

/** @returns {Measure[]} */
export function measures() {
  const people = plain(t("unitPeople"));
  /** @type {(id: string, name: string, column?: Measure["column"]) => Measure} */
  const count = (id, name, column = people) => ({
    id,
    name,
    series: id,
    forms: ["number", "change", "growth"],
    column,
  });
  /** @type {typeof count} */
  const part = (id, name) => ({ ...count(id, name), forms: ["share", "number", "change", "growth"] });
  /** @type {typeof count} */
  const level = (id, name, column) => ({ id, name, series: id, forms: ["number"], column });
  /** @type {typeof count} */
  const odds = (id, name) => ({ ...level(id, name, chanceColumn), isSinceFirstYear: true });
  const base = site.main?.base_year;
  /** @type {Measure[]} */
  const all = [
    { ...count("population", t("population")), forms: ["growth", "change", "number", "peak"] },
    ...bandsInOrder().map((band) => ({ ...part(`band:${band.band}`, peopleName(band)), id: `ages-${band.band}` })),
    level("medianAge", t("medianAge"), plain(t("unitYears"), 1)),
    level("totalRatio", t("dependencyRatio"), plain(t("per100").toLowerCase(), 1)),
    count("households", t("households"), plain(t("households").toLowerCase())),
    { ...part("rural", t("urban")), id: "urban", derive: (rural, all) => urbanOf(all, rural) },
    part("rural", t("rural")),
    count("births", t("births")),
    count("deaths", t("deaths")),
    level("fertility", t("fertility"), plain("", 2)),
    odds("belowBase", t("belowBase", { base })),
    odds("fpmLower", t("fpmLowerChance")),
    odds("fpmHigher", t("fpmHigherChance")),
    level("fpmAboveFloor", t("fpmAboveMeasure"), people),
    level("fpmToNext", t("fpmShortMeasure"), people),
  ];
  return all.filter((measure) => site.ranked.includes(measure.series));
}

/** The years of a place in a file of all places, and its figure in one. */
export const yearsIn = (file, place) =>
  file[place.position] ? yearsOf(file[place.position][0], file[place.position][1]) : [];

export function valueIn(file, place, year) {
  const [years, values] = file[place.position] ?? [[], []];
  return values[Array.isArray(years) ? years.indexOf(year) : year - years];
}

/**
 * The year with the most people, among those projected. A place that is still growing in the last says so.
 * @returns {Column}
 */
export function peakColumn(population) {
  const projected = (place) => yearsIn(population, place).filter((year) => year >= site.main.base_year);
  const peaks = new Map();
  const value = (place) => {
    const years = peaks.has(place) ? [] : projected(place);
    if (years.length)
      peaks.set(
        place,
        peakOf(years, (year) => valueIn(population, place, year)),
      );
    return peaks.get(place);
  };
  const asText = (place) =>
    value(place) != null && value(place) === projected(place).at(-1) && t("orLater", { year: yearName(value(place)) });
  const format = (year) => (year == null ? number(null) : yearName(year));
  return { label: t("peak"), value, asText, format, isYear: true };
}

/**
 * The columns of a measure in one of its forms. Places are ranked by the first.
 * @param {Measure} measure
 * @returns {Column[]}
 */
export function columnsOf(measure, form, { from, year }, file, population) {
  const people = (place, when) => valueIn(population, place, when);
  const { derive = (value) => value } = measure;
  const at = (when) => (place) => derive(valueIn(file, place, when), people(place, when));
  const amount = (when) => measure.column(`${measure.name}, ${yearName(when)}`, at(when));
  const period = { from: yearName(from), to: yearName(year) };
  const change = (place) => changePercent(at(from)(place), at(year)(place));
  const growth = (place) =>
    change(place) == null ? null : 100 * ((1 + change(place) / 100) ** (1 / (year - from)) - 1);
  const share = (place) => sharePercent(at(year)(place), people(place, year));
  return {
    number: () => [amount(year)],
    share: () => [percentColumn(t("shareIn", { year: yearName(year) }), share), amount(year)],
    change: () => [changeColumn(t("changeBetween", period), change), amount(from), amount(year)],
    growth: () => [changeColumn(t("growthBetween", period), growth, 2), amount(from), amount(year)],
    peak: () => [peakColumn(population)],
  }[form]();
}
