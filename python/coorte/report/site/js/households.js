// Households, and urban and rural people.

import { card } from "./card.js";
import { BLUE, SQUARES, chart, intervalSeries } from "./charts.js";
import { site } from "./data.js";
import { note } from "./dom.js";
import { t } from "./language.js";
import { households, urban, urbanOf } from "./sentences.js";

/** @import { Page } from "./data.js" */

/** @param {Page} page */
export function householdsCard(page) {
  const { series } = page;
  if (!series("households").has(page.now)) return null;
  const lines = [
    { label: t("households"), points: [...series("households")], color: BLUE, borderWidth: 3 },
    intervalSeries(80, series("households:lower80"), series("households:upper80")),
    { label: t("census"), points: [...series("householdsCounted")], ...SQUARES },
  ];
  return card("households", t("households"), () => ({
    lead: households(page),
    body: () => chart("households", lines, { yTitle: t("households") }),
    notes: [t("householdsNote")],
  }));
}

/** @param {Page} page */
export function urbanCard(page) {
  const { people, series } = page;
  if (!series("rural").has(page.now)) return null;
  const inTown = [...series("rural")].map(([year, rural]) => [year, urbanOf(people.get(year), rural)]);
  const lines = [
    { label: t("urban"), points: inTown },
    { label: t("rural"), points: inTown.map(([year, count]) => [year, people.get(year) - count]) },
  ];
  return card("urban", t("urbanTitle"), () => ({
    lead: urban(page),
    body: () => [
      chart("urban", lines, { yTitle: t("people"), zero: true }),
      site.urbanDefinitions.slice(1).map((change) => note(t("urbanRedefined", change))),
    ],
    notes: [t("urbanNote")],
  }));
}
