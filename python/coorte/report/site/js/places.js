// Many places at once: their table, an area's groups, the histogram of growth, and size classes.

import { card, picker } from "./card.js";
import { GREY, chart } from "./charts.js";
import { growthScale } from "./colors.js";
import { outside, site, sizeStarts } from "./data.js";
import { h, placeLink } from "./dom.js";
import { counted, kindName, kindsName, levelsName, sizeName, yearName } from "./labels.js";
import { byName, nameOf, number, t } from "./language.js";
import { ascending, changePercent, distinct, pairs, sharePercent, sum } from "./lists.js";
import { loadRanked } from "./load.js";
import { peakColumn, valueIn } from "./measures.js";
import { leftOut } from "./sentences.js";
import { changeColumn, peopleColumn, percentColumn, table } from "./table.js";

/** @import { Page, Place } from "./data.js" */

function populationColumns(population, /** @type {Page} */ { now, year }) {
  if (!now) return [peopleColumn(t("lastCensus"), (place) => place.census)];
  const at = (when) => (place) => valueIn(population, place, when);
  const change = (place) => changePercent(at(now)(place), at(year)(place));
  return [
    ...distinct([now, year]).map((when) => peopleColumn(yearName(when), at(when))),
    year > now && changeColumn(t("change"), change),
    peakColumn(population),
  ];
}

/** @param {Place[]} areas */
export function placesCard(id, areas, page) {
  if (!areas.length) return null;
  const draw = async () => {
    const population = await loadRanked("population");
    const peak = page.now && peakColumn(population);
    const peaking = peak && areas.filter((area) => peak.value(area) && !peak.asText(area)).length;
    const columns = [{ label: t("name"), place: (area) => area }, ...populationColumns(population, page)];
    const largestFirst = [...areas].sort((a, b) => b.census - a.census);
    const last = peak && yearName(page.years.at(-1));
    return {
      lead: peak && t("howManyPeak", { count: number(peaking), places: counted(areas.length, areas[0]), year: last }),
      body: () => table(id, columns, largestFirst, { sortable: true }),
      notes: [peak && t("peakNote")],
    };
  };
  return card(id, kindsName(areas[0]), draw, { isWide: true });
}

/** The groups that hold any of an area's own, and after them the areas that are in none. */
export function groupsCard(/** @type {Page} */ page) {
  const { children } = page.place;
  const all = distinct(children.flatMap((child) => child.groups));
  if (!all.length) return null;
  const groupings = distinct(all.map((group) => group.grouping)).sort();
  const draw = async () => {
    const options = groupings.map((grouping) => [grouping, nameOf("groupings", grouping)]);
    const { value, control } = picker("grouping", t("groupBy"), options);
    const inOrder = byName();
    const groups = all.filter((group) => group.grouping === value).sort((a, b) => inOrder(a.name, b.name));
    const show = (place) => [
      placeLink(place),
      !place.members && h("small", {}, t("inNoGroup", { kind: kindName(groups[0]).toLowerCase() })),
    ];
    const columns = [
      { label: t("name"), place: (row) => row, show },
      ...populationColumns(await loadRanked("population"), page),
    ];
    const isAcross = groups.some((group) => group.members.some((area) => area.parent !== page.place));
    return {
      controls: control,
      lead: [
        t("hasGroups", { name: page.place.name, groups: counted(groups.length, groups[0]) }),
        leftOut(groups[0], [page.place]),
        isAcross && t("groupsAcross"),
      ],
      body: () => table("groupings", columns, [...groups, ...outside(value, children)], { sortable: true }),
      notes: [t("peakNote")],
    };
  };
  return card("groupings", t("groupsOf"), draw, { isWide: true });
}

/** The groups that a small area lies in, and the groupings that have its siblings but not it. */
export function groupLinks(/** @type {Place} */ area) {
  const groupings = distinct(
    (area.level ? (area.parent?.children ?? []) : []).flatMap((other) => other.groups.map((group) => group.grouping)),
  );
  const link = (grouping) => {
    const group = area.groups.find((own) => own.grouping === grouping);
    return h("span", {}, `${nameOf("grouping", grouping)}: `, group ? placeLink(group) : t("none"));
  };
  return groupings.length && h("nav", { id: "groups", "aria-label": t("groupsOf") }, groupings.sort().map(link));
}

const [BIN_WIDTH, LOWEST_BIN, HIGHEST_BIN] = [0.25, -3.25, 3];

export function histogramCard() {
  const counts = new Map(pairs(site.histogram, "growth_rate_from_pct", "areas"));
  if (!counts.size) return null;
  const bins = [];
  for (let from = Math.min(...counts.keys()); from <= Math.max(...counts.keys()); from += BIN_WIDTH) bins.push(from);
  const name = (from) => {
    if (from === LOWEST_BIN) return `< ${number(from + BIN_WIDTH, 2)}`;
    return from === HIGHEST_BIN ? `≥ ${number(from, 2)}` : `[${number(from, 2)}; ${number(from + BIN_WIDTH, 2)})`;
  };
  const label = levelsName(site.main.level);
  const series = {
    label,
    points: bins.map((from) => [name(from), counts.get(from) ?? 0]),
    backgroundColor: bins.map((from) => growthScale.colorOf(from + BIN_WIDTH / 2)),
    borderColor: GREY,
    borderWidth: 0.5,
    barPercentage: 1,
    categoryPercentage: 0.95,
  };
  const shrinking = sum(bins.filter((from) => from < 0).map((from) => counts.get(from) ?? 0));
  const places = counted(sum([...counts.values()]), site.main);
  return card("histogram", t("histogramTitle"), () => ({
    lead: t("shrinking", {
      count: number(shrinking),
      places,
      first: site.main.base_year,
      last: yearName(site.main.horizon_year),
    }),
    body: () => chart("histogram", [series], { type: "bar", xTitle: t("growthClass"), yTitle: label, unit: "" }),
  }));
}

export function sizesCard() {
  if (!site.sizes.length) return null;
  const years = distinct(site.sizes.map((row) => row.year)).sort(ascending);
  const ends = [years[0], years.at(-1)];
  const at = (from, year) => site.sizes.find((row) => row.population_from === from && row.year === year);
  const total = (year) => sum(site.sizes.filter((row) => row.year === year).map((row) => row.population));
  const columns = [
    { label: t("inhabitants"), text: sizeName },
    ...ends.map((year) => ({
      label: `${levelsName(site.main.level)}, ${yearName(year)}`,
      value: (from) => at(from, year)?.areas ?? 0,
    })),
    ...ends.map((year) =>
      percentColumn(t("shareIn", { year: yearName(year) }), (from) =>
        sharePercent(at(from, year)?.population ?? 0, total(year)),
      ),
    ),
  ];
  return card("sizes", t("sizesTitle"), () => ({ body: () => table("sizes", columns, sizeStarts()) }), {
    isMethod: true,
  });
}
