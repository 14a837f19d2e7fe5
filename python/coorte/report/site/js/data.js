// What the data scripts hold, with names for their columns (see areas.py, groups.py, parts.py and series.py).

import { ascending, distinct, nearest, sum } from "./lists.js";

const INDEX_COLUMNS =
  "code name level parentCode depth abbreviation longitude latitude projection census boundaryStatus hasDetail";
const GROUP_COLUMNS = "grouping code name isNameInferred positions";
const SECTION_COLUMNS = /** @type {const} */ ({
  totals: "projection years values",
  censuses: "year population",
  estimates: "source years values",
  pyramids: "sex ages years values",
  censusPyramids: "sex ages years values",
  cohorts: "sex firstYear lastYear weight permille",
  k: "age sex raw shrunk applied",
  institutions: "year people isInferred",
  drivers: "driver points",
  survival: "age firstYear secondYear sex observed expected",
  sexRatios: "age year observed expected",
  yearly: "year basis official comparable effect",
  jumps: "year people counterpart",
  contributions: "year indicator source points",
  registers: "indicator source years values parentValues jumps",
  findings: "expectation projection value source",
});

/**
 * @template {string} Text
 * @typedef {Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text} Words
 */
/**
 * @typedef {Record<Words<typeof INDEX_COLUMNS | typeof GROUP_COLUMNS> | "position", any> &
 *   {parent?: Place, children: Place[], groups: Place[], members?: Place[]}} Place An area, or a group of areas.
 * @typedef {{[Name in keyof typeof SECTION_COLUMNS]: Record<Words<(typeof SECTION_COLUMNS)[Name]>, any>[]}} Sections
 * @typedef {Map<number, number>} Series Figures by year.
 * @typedef {object} Figures
 * @property {Place} place
 * @property {(name: string) => Series} series Empty if the place has none of that name.
 * @property {Series} people From the first census on, where the warehouse has that.
 * @property {number[]} years Those of the projection that leads the page. Empty without one.
 * @property {number} now The one of them nearest to the reader's year.
 * @typedef {Sections & Figures} Detail
 * @typedef {Detail & {parent?: Detail, year: number}} Page A place as shown, with the year that the reader asks about.
 */

/** @type {{areas: Place[], groups: Place[], byCode: Map<string, Place>, [table: string]: any}} */
export const site = { areas: [], groups: [], byCode: new Map() };
export const SITE_FILES = ["settings", "overview", "index", "groups"];

/** A run of years is stored as its first. */
export const yearsOf = (years, { length }) =>
  Array.isArray(years) ? years : Array.from({ length }, (_, i) => years + i);

function named(columns, rows) {
  const names = columns.split(" ");
  return rows.map((row) => {
    const item = {};
    names.forEach((name, i) => (item[name] = row[i]));
    if (item.years) item.years = yearsOf(item.years, item.values);
    return item;
  });
}

/** Takes the contents of SITE_FILES. */
export function setSite(files) {
  const [settings, overview, index, groups] = files;
  Object.assign(site, settings, overview, { dataset: overview.dataset[0], areas: named(INDEX_COLUMNS, index) });
  site.byCode = new Map(site.areas.map((area) => [area.code, area]));
  site.areas.forEach((area, position) => {
    Object.assign(area, { position, parent: site.byCode.get(area.parentCode), children: [], groups: [] });
    area.parent?.children.push(area);
  });
  site.groups = named(GROUP_COLUMNS, groups).map((group, i) => withMembers(group, site.areas.length + i));
  site.main = site.projections.find((projection) => projection.is_main);
  // An earlier warehouse does not name its last tested year, but has the backtest.
  const { base_year: base, last_backtested_year: last } = site.main ?? {};
  site.testedYears = last === undefined ? (site.tested[0].years ?? 0) : (last ?? base) - base;
  site.lastTestedYear = site.main ? base + site.testedYears : Infinity;
}

/** A group with what a page expects of an area. Its parent is the smallest area that holds it all. */
function withMembers(group, position) {
  const members = group.positions.map((member) => site.areas[member]);
  for (const member of members) member.groups.push(group);
  const parents = distinct(members.map((member) => member.parent));
  const parent = ancestors(members[0]).findLast((above) =>
    parents.every((other) => other === above || (other && ancestors(other).includes(above))),
  );
  const census = sum(members.map((member) => member.census));
  const rest = { children: [], groups: [], projection: "current", hasDetail: true };
  return Object.assign(group, { position, members, parent, census }, rest);
}

export const partOf = (place) => `part-${Math.floor(place.position / site.areasPerPart)}`;

/** @returns {Series} */
export const byYear = ({ years = [], values = [] }) =>
  new Map(
    yearsOf(years, values)
      .map((year, i) => /** @type {[number, number]} */ ([year, values[i]]))
      .filter(([, value]) => value != null),
  );

export const thisYear = (years) => nearest(years, new Date().getFullYear());

/**
 * @param {Place} place
 * @returns {Detail}
 */
export function detailOf(place, part) {
  const rows = {};
  for (const [position, section, row] of part) if (position === place.position) (rows[section] ??= []).push(row);
  const inOrder = (a, b) => Number(a[0] > b[0]) - Number(a[0] < b[0]);
  const sections = /** @type {Sections} */ ({});
  for (const [name, columns] of Object.entries(SECTION_COLUMNS)) {
    sections[name] = named(columns, (rows[name] ?? []).sort(inOrder));
  }
  const stored = new Map((rows.series ?? []).map(([name, years, values]) => [name, { years, values }]));
  const read = new Map();
  const series = (name) => read.get(name) ?? read.set(name, byYear(stored.get(name) ?? {})).get(name);
  const leading = sections.totals.find((row) => row.projection === place.projection);
  const years = leading?.years ?? [];
  const people = stored.has("population") ? series("population") : byYear(leading ?? {});
  return { ...sections, place, series, people, years, now: leading && thisYear(years) };
}

export const projectionOf = (id) => site.projections.find((projection) => projection.projection_id === id);
export const isUntested = (year) => year > site.lastTestedYear;
export const isEveryone = (band) => !band.from && band.to == null && !band.sex;
export const bandsInOrder = () => [...site.bands].sort((a, b) => a.from - b.from || (a.to ?? 200) - (b.to ?? 200));
export const sizeClassOf = (people) =>
  site.classes
    .filter((size) => size.population_from <= people)
    .sort((a, b) => b.population_from - a.population_from)[0];
export const sizeStarts = () => site.classes.map((size) => size.population_from).sort(ascending);

/** @type {(place: Place) => Place[]} */
export const ancestors = (place) => (place.parent ? [...ancestors(place.parent), place.parent] : []);
/** @type {(place: Place) => Place[]} */
export const descendants = (place) =>
  place.members ?? place.children.flatMap((child) => [child, ...descendants(child)]);
/** @type {(place: Place) => Place[]} */
export const smallestIn = (place) =>
  place.members ?? (place.children.length ? place.children.flatMap(smallestIn) : [place]);
export const tops = () => site.areas.filter((area) => !area.parent).sort((a, b) => b.census - a.census);

/** The projected areas among these that a grouping leaves out. */
export const outside = (grouping, areas) =>
  areas.filter((area) => area.projection && !area.groups.some((group) => group.grouping === grouping));
