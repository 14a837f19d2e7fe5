// Places ranked by a measure and a year of the reader's choice, with the map coloured by it.

import { placeHash } from "./address.js";
import { card, chosen, picker } from "./card.js";
import { changeScale, growthScale, quantileScale, scaleKey } from "./colors.js";
import { ancestors, descendants, site, sizeStarts, smallestIn, thisYear } from "./data.js";
import { h, note, placeLink } from "./dom.js";
import { areaName, counted, kindName, kindsName, yearOptions } from "./labels.js";
import { byName, listed, number, signedPercent, t, tick } from "./language.js";
import { distinct, present } from "./lists.js";
import { loadRanked } from "./load.js";
import { loadBoundaries, map } from "./map.js";
import { columnsOf, measures, valueIn, yearsIn } from "./measures.js";
import { leftOut } from "./sentences.js";
import { cellText, table } from "./table.js";

/** @import { Place } from "./data.js" */

const ROWS_SHOWN = 12;
const kindOf = (place) => place.grouping ?? place.level;

/** The part of `roots` that the reader chose, and the places of the chosen kind in it. */
function choosePlaces(/** @type {Place[]} */ roots) {
  const inOrder = byName();
  const parts = roots.flatMap(descendants).filter((area) => area.children.length);
  if (roots.length > 1) parts.push(...roots);
  parts.sort((a, b) => a.depth - b.depth || inOrder(a.name, b.name));
  const options = [
    ["", roots.length > 1 ? t("everywhere") : roots[0].name],
    ...parts.map((area) => [area.code, area.name]),
  ];
  const within = picker("in", t("within"), options, "", ["zoom"]);
  const wholes = within.value ? [site.byCode.get(within.value)] : roots;
  const smallest = wholes.flatMap(smallestIn);
  const above = wholes.flatMap(descendants).filter((area) => area.children.length);
  const groups = wholes[0].members ? [] : distinct(smallest.flatMap((area) => area.groups));
  const all = [...smallest, ...above.sort((a, b) => b.depth - a.depth), ...groups];
  const kinds = [...new Map(all.map((place) => [kindOf(place), place]))].map(([id, place]) => [id, kindsName(place)]);
  const kind = picker("places", t("places"), kinds);
  const places = all.filter((place) => kindOf(place) === kind.value);
  return { wholes, smallest, places, isPart: Boolean(within.value), controls: [kind.control, within.control] };
}

/** The measure, its form and its years as the reader chose them, and their columns for these places. */
async function chooseMeasure(places, targetYear) {
  const known = measures();
  const options = known.map(({ id, name }) => [id, name]);
  const named = picker("measure", t("measure"), options, known[0].id, ["as", "ranking-sort"]);
  const measure = known.find(({ id }) => id === named.value);
  const [file, population] = await Promise.all([
    loadRanked(measure.series),
    loadRanked("population"),
    loadBoundaries(),
  ]);
  const sample = places.find((place) => file[place.position]);
  if (!sample) return { controls: [named.control], form: null, title: null, columns: null, sizeOf: null };

  const years = yearsIn(file, sample);
  const forms = measure.forms.filter((id) => years.length > 1 || !["change", "growth"].includes(id));
  const form = picker(
    "as",
    t("shownAs"),
    forms.map((id) => [id, t(`${id}Form`)]),
    forms[0],
    ["ranking-sort"],
  );
  const isChange = ["change", "growth"].includes(form.value);
  const ends = isChange || (measure.isSinceFirstYear && years.length > 1) ? years.slice(1) : years;
  // The next round of the fund matters more than the horizon.
  const usual = measure.id.startsWith("fpm") ? thisYear(ends) : ends.includes(targetYear) ? targetYear : ends.at(-1);
  const year = picker("to", t(isChange ? "toYear" : "year"), yearOptions(ends), usual);
  const starts = years.filter((one) => one < year.value);
  const from =
    isChange &&
    picker(
      "from",
      t("fromYear"),
      yearOptions(starts),
      starts.includes(thisYear(years))
        ? thisYear(years)
        : (starts.find((one) => one >= site.main.base_year) ?? starts[0]),
    );
  const columns = columnsOf(measure, form.value, { from: from && from.value, year: year.value }, file, population);
  const [{ label }] = columns;
  return {
    form: form.value,
    title: label.startsWith(measure.name) ? label : `${measure.name}: ${label.toLowerCase()}`,
    columns,
    sizeOf: (place) => valueIn(population, place, thisYear(yearsIn(population, place).concat(years[0]))),
    controls: [named.control, form.control, from && from.control, form.value !== "peak" && year.control],
  };
}

/** The small areas in the colour of the place that holds them. A click opens their parent, and then a page. */
function colouredMap({ wholes, smallest, places }, ranked, { form, title, columns }, marked) {
  const [column] = columns;
  const values = [...ranked.values()];
  const scale = form === "growth" ? growthScale : form === "change" ? changeScale(values) : quantileScale(values);
  const holders = new Map(places.flatMap((place) => smallestIn(place).map((area) => [area, place])));
  const parents = distinct(smallest.map((area) => area.parent));
  const opensParent = !wholes[0].members && !places[0].members && parents.length > 1 && parents.every(Boolean);
  const pick = (area, canvas) => {
    if (opensParent) chosen(canvas, { in: area.parent.code, zoom: null, places: null }, { isStep: true });
    else location.hash = placeHash(holders.get(area) ?? area);
  };
  const describe = (area) => {
    const place = holders.get(area) ?? area;
    return `${areaName(place)}: ${ranked.has(place) ? cellText(column, place) : number(null)}`;
  };
  const hint = opensParent ? t("mapOpensParent", { kind: kindName(smallest[0].parent).toLowerCase() }) : t("mapHint");
  const colorOf = (area) => scale.colorOf(ranked.get(holders.get(area)));
  const drawing = map(smallest, { title, hint, marked, pick, describe, colorOf });
  const hasGrey = smallest.some((area) => !ranked.has(holders.get(area)));
  const isChange = form === "growth" || form === "change";
  const format = (value) =>
    isChange
      ? signedPercent(value, value % 1 ? 1 : 0)
      : form === "peak"
        ? String(value)
        : tick(value) + (column.unit === "%" ? "%" : "");
  return h(
    "div",
    { id: "map" },
    drawing
      ? [h("h3", {}, title), scaleKey(scale, format), drawing, hasGrey && note(t("greyAreas"))]
      : note(t("noMap")),
  );
}

async function ranking(roots, marked, targetYear) {
  const where = choosePlaces(roots);
  const what = await chooseMeasure(where.places, targetYear);
  const controls = [what.controls, where.controls];
  if (!what.columns) return { controls, lead: t("noMeasure") };
  const sizes = sizeStarts().map((start) => [start, start ? t("sizeOver", { from: number(start) }) : t("anySize")]);
  const least = picker("least", t("inhabitants"), sizes, 0);
  controls.push([least.control]);

  const [column] = what.columns;
  const large = where.places.filter((place) => !least.value || what.sizeOf(place) >= least.value);
  const withValues = large.map((place) => [place, column.value(place)]).filter(([, value]) => value != null);
  const ranked = new Map(/** @type {[Place, number][]} */ (withValues.sort((a, b) => b[1] - a[1])));
  const rows = [...ranked.keys()];
  if (!rows.length) return { controls, lead: t("noMeasure") };
  // Equal figures share a rank.
  const ranks = new Map();
  rows.forEach((place, i) => ranks.has(ranked.get(place)) || ranks.set(ranked.get(place), i + 1));
  const rankOf = (place) => ranks.get(ranked.get(place));

  const told = (place) => ({ name: areaName(place), value: cellText(column, place) });
  const withTies = (place) => {
    const others = rows.filter((row) => rankOf(row) === rankOf(place)).length - 1;
    return {
      ...told(place),
      name: listed(present([areaName(place), others && t("andMore", { count: number(others) })])),
    };
  };
  const columns = [{ label: t("name"), place: (row) => row }, { label: t("rank"), value: rankOf }, ...what.columns];
  const [part] = where.wholes;
  const up =
    where.isPart &&
    h(
      "p",
      { class: "around" },
      h(
        "button",
        { name: "up", onclick: (event) => chosen(event.target, { in: null, zoom: null }, { isStep: true }) },
        t("backToAll"),
      ),
      placeLink(part, t("pageOf", part)),
    );
  const isAcross = (group) =>
    group.members?.some((area) => !ancestors(area).some((above) => where.wholes.includes(above)));
  return {
    controls,
    lead: [
      `${what.title}.`,
      ranked.has(marked) &&
        t("ownRank", { ...told(marked), rank: number(rankOf(marked)), places: counted(rows.length, marked) }),
      rankOf(rows.at(-1)) === 1
        ? t("allEqual", withTies(rows[0]))
        : [
            t("highest", { ...withTies(rows[0]), places: counted(rows.length, rows[0]) }),
            t("lowest", withTies(rows.at(-1))),
          ],
    ],
    body: () => [
      up,
      h(
        "div",
        { class: "beside" },
        colouredMap(where, ranked, what, marked),
        table("ranking", columns, rows, { limit: ROWS_SHOWN, sortable: true }),
      ),
      present([
        rows.length < large.length && t("unranked", { places: counted(large.length - rows.length, rows[0]) }),
        rows[0].members && leftOut(rows[0], where.wholes),
        rows.some(isAcross) && t("groupsAcross"),
      ]).map(note),
    ],
    notes: [what.form === "peak" && t("peakNote"), t("rankingNote")],
  };
}

/**
 * The places in `roots`. On the page of one of them, `marked`, the card starts folded.
 * @param {Place[]} roots
 */
export function rankingCard(roots, { marked = null, year = null } = {}) {
  if (!site.ranked.length || !roots.some((root) => descendants(root).length)) return null;
  const title = marked ? t("amongOthers", roots[0]) : t("rankingTitle");
  return card("ranking", title, () => ranking(roots, marked, year), {
    isWide: true,
    isMethod: Boolean(marked),
    isBrief: false,
  });
}
