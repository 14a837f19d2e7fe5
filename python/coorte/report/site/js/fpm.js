// A municipality's bracket of the participation fund (FPM).

import { card } from "./card.js";
import { site } from "./data.js";
import { note } from "./dom.js";
import { t } from "./language.js";
import { fpm, fpmMove } from "./sentences.js";
import { chanceColumn, peopleColumn, table, yearColumn } from "./table.js";

/** The table has every year until this many after the reader's, and then every fifth. */
const NEAR_YEARS = 5;

/** @param {import("./data.js").Page} page */
export function fpmCard(page) {
  const lead = fpm(page);
  if (!lead.length) return null;
  const years = [...page.series("fpmBracket").keys()];
  if (!years.length) return card("fpm", t("fpmTitle"), () => ({ lead }));
  const at = (name) => (year) => page.series(name).get(year);
  const later = (name) => (year) => (year === years[0] ? null : at(name)(year));
  // The lowest bracket has none below it, and the highest none above.
  const [hasFloor, hasNext] = ["fpmAboveFloor", "fpmToNext"].map((name) => page.series(name).has(years[0]));
  const columns = [
    yearColumn(),
    peopleColumn(t("fpmPeople"), at("fpmPeople")),
    { label: t("bracket"), value: at("fpmBracket"), digits: 1 },
    page.series("fpmAboveFloor").size > 0 && peopleColumn(t("aboveFloor"), at("fpmAboveFloor")),
    page.series("fpmToNext").size > 0 && peopleColumn(t("toNext"), at("fpmToNext")),
    hasFloor && chanceColumn(t("lowerChance", { year: years[0] }), later("fpmLower")),
    hasNext && chanceColumn(t("higherChance", { year: years[0] }), later("fpmHigher")),
  ];
  const named = [fpmMove(page), page.year, years.at(-1)];
  const near = Math.max(page.now, years[0]) + NEAR_YEARS;
  const rows = years.filter((year) => year <= near || year % 5 === 0 || named.includes(year));
  return card("fpm", t("fpmTitle"), () => ({
    lead,
    body: () => [
      table("fpm", columns, rows),
      site.hasOfficialBrackets && note(t("fpmStart", { year: years[0] })),
      note(t("fpmNote")),
    ],
  }));
}
