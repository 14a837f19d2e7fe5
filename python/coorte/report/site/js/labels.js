// What the page calls projections, places, ages and years.

import { REASONS } from "../text/reasons.js";
import { isUntested, projectionOf, site, sizeStarts } from "./data.js";
import { date, nameOf, number, reader, say, t } from "./language.js";
import { distinct, present } from "./lists.js";

export const UNTESTED = "†";
export const yearName = (year) => (isUntested(year) ? `${year}${UNTESTED}` : String(year));
export const yearOptions = (years) => years.map((year) => [year, yearName(year)]);

/** Publishers and their revisions have ids such as ibge2024. */
export function sourceName(id) {
  const [, publisher, year] = /^([a-z]+)_?(\d{4})$/.exec(id) ?? [];
  return year ? t("revisionOf", { publisher: publisher.toUpperCase(), year }) : id.toUpperCase();
}

export const OFFICIAL = "official: ";

export function projectionName(id) {
  if (id.startsWith(OFFICIAL)) return t("officialOf", { source: sourceName(id.slice(OFFICIAL.length)) });
  return nameOf("projection", id);
}

/** A projection's name where it is drawn. */
export function drawnName(id) {
  return projectionOf(id)?.caution ? t("notForPlanning", { name: projectionName(id) }) : projectionName(id);
}

/** A user's own caution has no code, nor has any in an earlier warehouse. */
export const cautionOf = (projection) => nameOf("caution", projection?.caution_code, projection?.caution);

/** Why each of these projections is not for planning. */
export function cautions(ids) {
  const reasons = ids.map((id) => cautionOf(projectionOf(id)));
  return distinct(present(reasons)).map((reason) => {
    const names = ids.filter((_, i) => reasons[i] === reason).map(projectionName);
    return `${names.join("; ")}: ${reason}`;
  });
}

/** Why a projection was skipped. The warehouse's own sentence is English. */
export function reasonOf({ reason, reason_code: code, reason_values: json }) {
  if (reader.language === "en" || !Object.hasOwn(REASONS, code)) return reason;
  const { level, areas, ...values } = JSON.parse(json);
  const given = Object.entries(values).map(([name, value]) => [name, value ?? t("noneGiven")]);
  return say([reason, REASONS[code]], {
    ...Object.fromEntries(given),
    level: level && levelName(level),
    areas: areas && t(areas.others ? "areaAndMore" : "oneArea", areas),
  });
}

/** With its state, for a small area and for a group within one state: many share a name. */
export function areaName(place) {
  const area = place.members?.[0] ?? place;
  const state = !area.children.length && area.depth > 1 && area.parent === place.parent && area.parent.abbreviation;
  return state ? `${place.name} (${state})` : place.name;
}

const levelId = (level) => (site.isBrazil && level === "state" ? "federative_unit" : level);
export const levelName = (level) => nameOf("level", levelId(level));
export const levelsName = (level) => nameOf("levels", levelId(level), `${t("areas")} (${level})`);
export const kindName = (place) => (place.members ? nameOf("grouping", place.grouping) : levelName(place.level));
export const kindsName = (place) => (place.members ? nameOf("groupings", place.grouping) : levelsName(place.level));
export const placeName = (place) => `${areaName(place)} · ${kindName(place)}`;
/** So many places of the kind of this one. */
export const counted = (count, place) =>
  `${number(count)} ${(count === 1 ? kindName : kindsName)(place).toLowerCase()}`;

export const ageName = (from, to) => (to == null ? `${from}+` : from === to ? `${from}` : `${from}–${to}`);

/** Such as "Women aged 50 to 69". */
export function peopleName({ from, to, sex }) {
  const who = t(sex ?? "people");
  if (to == null) return from ? t("agedOver", { who, from }) : t("ofAllAges", { who });
  if (to === 0) return t("agedUnderOne", { who });
  return t(from === to ? "agedOnly" : "agedBetween", { who, from, to });
}

export function sizeName(from) {
  const next = sizeStarts().find((start) => start > from);
  if (next === undefined) return t("sizeOver", { from: number(from) });
  return from ? t("between", { from: number(from), to: number(next - 1) }) : t("sizeUnder", { to: number(next) });
}

/** The release's name and date, as far as the warehouse has them. */
export function releaseName() {
  const { release_name: name, release_date: day } = site.dataset;
  return present([name, day && date(day)]).join(", ");
}
