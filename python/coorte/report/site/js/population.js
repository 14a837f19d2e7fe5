// A place's total: the sentences and figures that open its page, the series, and how far off such figures have been.

import { SCORINGS, doubt, scoringName } from "./backtest.js";
import { card, picker, shareLink } from "./card.js";
import { BLUE, DOTS, ORANGE, SQUARES, chart, intervalSeries } from "./charts.js";
import { downloadButton } from "./csv.js";
import { byYear, projectionOf, site } from "./data.js";
import { h, note } from "./dom.js";
import { OFFICIAL, drawnName, releaseName, sourceName, yearName, yearOptions } from "./labels.js";
import { number, percent, signedPercent, t } from "./language.js";
import { changePercent, pairs, present } from "./lists.js";
import { loadDetail } from "./load.js";
import { boundsOf, chances, pastErrors, similarTo, summary } from "./sentences.js";
import { percentColumn, table } from "./table.js";

/** @import { Detail, Page, Place } from "./data.js" */

/** @param {Detail} detail */
function yearPicker({ years, now }) {
  const options = yearOptions(years.filter((year) => year > now));
  return picker("year", t("lookAheadTo"), options, years.at(-1));
}

/** @type {(place: Place) => Promise<Page>} */
export async function loadPage(place) {
  const [detail, parent] = await Promise.all([loadDetail(place), place.parent && loadDetail(place.parent)]);
  return { ...detail, parent, year: yearPicker(detail).value };
}

export function heading(title, subtitle) {
  const text = h(
    "div",
    {},
    h("h1", { tabindex: -1 }, title),
    h("p", {}, present([subtitle, site.dataset.release_name && releaseName()]).join(" · ")),
  );
  return h("div", { class: "heading" }, text, shareLink());
}

export const untestedNote = () =>
  site.testedYears ? t("untestedAfter", { years: site.testedYears, year: site.lastTestedYear }) : t("nothingTested");

/** @param {Page} page */
function headlineFigures(page) {
  const { censuses, people, series, now, year } = page;
  const census = censuses.at(-1);
  const total = (id, label, when) => ({
    id,
    label,
    value: people.get(when),
    bounds: boundsOf(page, when),
    unit: t("unitPeople"),
  });
  const age = series("medianAge");
  return present([
    now && total("now", t("populationIn", { year: yearName(now) }), now),
    year > now && total("projected", t("projectedFor", { year: yearName(year) }), year),
    year > now && {
      id: "change",
      label: t("changeBetween", { from: yearName(now), to: yearName(year) }),
      value: changePercent(people.get(now), people.get(year)),
      digits: 1,
      unit: "%",
      format: signedPercent,
    },
    census && {
      id: "counted",
      label: t("censusOf", census),
      value: census.population,
      unit: t("unitPeople"),
      remark: t("counted"),
    },
    age.has(year) && {
      id: "median-age",
      label: t("medianAgeIn", { year: yearName(year) }),
      value: age.get(year),
      digits: 1,
      unit: t("unitYears"),
      remark: year > now && t("wasIn", { value: number(age.get(now), 1), year: yearName(now) }),
    },
  ]);
}

/** The sentences and the figures that open a page, and the choice of the year that all its cards look ahead to. */
export function answers(/** @type {Page} */ page) {
  const figures = headlineFigures(page);
  const tile = ({ id, label, value, digits, format = number, bounds = [], remark }) => {
    const range = bounds[0] != null && t("likely", { low: number(bounds[0]), high: number(bounds[1]) });
    return h(
      "div",
      { id, class: "figure" },
      h("span", {}, label),
      h("strong", {}, format(value, digits)),
      h("small", {}, range, remark),
    );
  };
  const columns = [
    { label: t("quantity"), text: (row) => row.label },
    { label: t("value"), value: (row) => row.value, digitsOf: (row) => row.digits },
    { label: t("unit"), text: (row) => row.unit },
    { label: t("interval", { level: 80 }), range: (row) => row.bounds ?? [] },
  ];
  const text = page.now && summary(page).join(" ");
  return h(
    "section",
    { id: "answers", "aria-label": t("inShort") },
    text && h("p", { id: "summary" }, text),
    h("div", { class: "figures" }, figures.map(tile)),
    figures.length &&
      h(
        "div",
        { class: "tools" },
        yearPicker(page).control,
        downloadButton("summary", () => ({ columns, rows: figures })),
      ),
    page.years.at(-1) > site.lastTestedYear && note(untestedNote()),
  );
}

/** @param {Page} page */
export function totalCard(page) {
  const { place, people, years, censuses, series } = page;
  const past = [...people].filter(([year]) => year <= years[0]);
  const lines = [
    { label: t("projection"), points: years.map((year) => [year, people.get(year)]), color: BLUE, borderWidth: 3 },
    [80, 95].map((level) => intervalSeries(level, series(`lower${level}`), series(`upper${level}`))),
    past.length > 1 && { label: t("pastSeries"), points: past, color: BLUE, borderDash: [5, 4] },
    { label: t("census"), points: pairs(censuses, "year", "population"), ...SQUARES, pointRadius: 5.5 },
    page.estimates.map((row) => ({
      label: t("officialOf", { source: sourceName(row.source) }),
      points: [...byYear(row)],
      color: ORANGE,
      ...DOTS,
      pointRadius: 2.5,
    })),
  ];
  const projection = projectionOf(place.projection);
  const base = censuses.find((census) => census.year === years[0]);
  const gap = base && changePercent(base.population, people.get(base.year));
  const meaning = site.hasParentError ? t("intervalMeaning") : t("intervalLimits", { parent: place.parent?.name });
  return card("total", t("totalTitle"), () => ({
    lead: projection ? chances(page) : t("noProjection"),
    body: () => [
      chart("total", lines, { yTitle: t("people"), height: 300 }),
      projection?.parent_reference &&
        gap > 0.5 &&
        note(t("undercount", { gap: percent(gap), year: base.year, source: sourceName(projection.parent_reference) })),
      projection && !series("lower80").size && note(t("noInterval")),
    ],
    notes: [projection && t("leadingIs", { name: drawnName(place.projection) }), series("lower80").size && meaning],
  }));
}

/** @param {Page} page */
export function errorsCard(page) {
  const lead = pastErrors(page);
  if (!lead.length) return null;
  const { score } = similarTo(page);
  const columns = [
    { label: t("comparedWith"), text: scoringName },
    percentColumn(t("typicalMiss"), (scoring) => score(scoring).median),
    percentColumn(t("worstTenth"), (scoring) => score(scoring).p90),
    score("as_forecast", OFFICIAL) && percentColumn(t("officialMiss"), (scoring) => score(scoring, OFFICIAL)?.median),
  ];
  return card("errors", t("errorsTitle"), () => ({
    lead: [doubt(), ...lead],
    body: () => [
      table(
        "errors",
        columns,
        SCORINGS.filter((scoring) => score(scoring)),
      ),
      h("p", {}, h("a", { href: "#/trust" }, t("allErrors"))),
    ],
    notes: [t("scoringsNote"), t("backtestNote")],
  }));
}
