// How wrong each method has been, and whether the intervals held.

import { card, picker } from "./card.js";
import { site } from "./data.js";
import { h, list, note } from "./dom.js";
import { OFFICIAL, counted, levelName, projectionName, sizeName } from "./labels.js";
import { nameOf, number, percent, t } from "./language.js";
import { distinct, present } from "./lists.js";
import { changeColumn, percentColumn, table } from "./table.js";

/** The one that flatters least comes first. */
export const SCORINGS = ["as_forecast", "raised", "scaled"];

export const scoringName = (scoring) => nameOf("scoring", scoring);
export const doubt = () => (site.dataset.is_synthetic ? t("provesNothing") : site.isInSample && t("inSample"));
export const provesNothing = () => doubt() && h("p", { class: "caution" }, doubt());

export const beatenLines = () =>
  site.beaten.map(({ unit, rival, rival_error: theirs, error }) => {
    const values = { name: projectionName(rival), theirs: percent(theirs), ours: percent(error) };
    return h("p", {}, t(unit === "totals" ? "totalsBeaten" : "cellsBeaten", values));
  });

const classOf = (name) => site.classes.find((size) => size.size_class === name).population_from;
const isEstimate = (row) => row.method.startsWith("estimate: ");
/** By a margin that shows in so many decimals. */
const isCloser = (miss, other, digits) => miss < other && number(miss, digits) !== number(other, digits);
const methodColumn = () => ({
  label: t("method"),
  text: (method) => projectionName(method),
  show: (method) => h(method === "current" ? "strong" : "span", {}, projectionName(method)),
});

/** The forecasts of the last backtest. Estimates see years that no forecast does, so are never ranked with them. */
function forecasts({ backtest }) {
  const rows = backtest.filter((row) => !isEstimate(row));
  const score = (method, scoring, group = "all") =>
    rows.find((row) => row.method === method && row.scoring === scoring && row.group_name === group);
  const scorings = SCORINGS.filter((scoring) => rows.some((row) => row.scoring === scoring));
  const ranked = (scoring) =>
    rows
      .filter((row) => row.scoring === scoring && row.grouped_by === "all")
      .sort((a, b) => a.median - b.median)
      .map((row) => row.method);
  const official = rows.find((row) => row.method.startsWith(OFFICIAL))?.method;
  return { rows, score, scorings, ranked, official };
}

export function backtestCard(trust) {
  const { rows, score, scorings, official } = forecasts(trust);
  const [ours, theirs] = ["current", official].map((method) => score(method, "as_forecast"));
  if (!ours)
    return card("backtest", t("backtestTitle"), () => ({ lead: t(rows.length ? "currentUntested" : "noBacktest") }), {
      isWide: true,
    });
  const columns = [
    { label: t("comparedWith"), text: scoringName },
    percentColumn(t("typicalMiss"), (scoring) => score("current", scoring)?.median),
    percentColumn(t("worstTenth"), (scoring) => score("current", scoring)?.p90),
    changeColumn(t("averageMiss"), (scoring) => score("current", scoring)?.bias),
    theirs && percentColumn(t("officialMiss"), (scoring) => score(official, scoring)?.median),
  ];
  const lead = [
    t("backtestLead", { base: ours.base_year, target: ours.target_year, places: counted(ours.cases, site.main) }),
    t("similarMissed", { median: percent(ours.median), p90: percent(ours.p90) }),
    theirs &&
      t(isCloser(theirs.median, ours.median, 1) ? "officialCloser" : "officialMissed", {
        median: percent(theirs.median),
      }),
  ];
  const body = () => [
    provesNothing(),
    site.beaten.length && h("div", { class: "caution" }, beatenLines()),
    table("backtest", columns, scorings),
    note(t("scoringsNote")),
  ];
  return card("backtest", t("backtestTitle"), () => ({ lead, body, notes: [t("backtestNote")] }), {
    isWide: true,
    isBrief: false,
  });
}

export function groupsCard(trust) {
  const { rows, score, scorings, ranked, official } = forecasts(trust);
  if (!rows.length) return null;
  const draw = () => {
    const by = picker("by", t("groupBy"), [
      ["size", t("inhabitants")],
      ["region", t("region")],
    ]);
    const which = picker("rivals", t("show"), [
      ["", t("oursAndOfficial")],
      ["all", t("allMethods")],
    ]);
    const groups = distinct(rows.filter((row) => row.grouped_by === by.value).map((row) => row.group_name));
    if (by.value === "size") groups.sort((a, b) => classOf(a) - classOf(b));
    const part = (scoring) => {
      // Two decimals, since one often hides which came closer.
      const miss = (method, group) => score(method, scoring, group)?.median;
      const columns = groups.map((group) =>
        percentColumn(by.value === "size" ? sizeName(classOf(group)) : group, (method) => miss(method, group), 2),
      );
      const pair = ["current", official].filter((method) => score(method, scoring));
      const closer = groups.filter((group) => isCloser(miss(official, group), miss("current", group), 2)).length;
      return [
        h("h3", {}, t("against", { scoring: scoringName(scoring) })),
        pair.length === 2 && h("p", {}, t("officialWins", { count: number(closer), all: number(groups.length) })),
        table(`errors-${scoring}`, [methodColumn(), ...columns], which.value || !pair.length ? ranked(scoring) : pair),
      ];
    };
    return { controls: [by.control, which.control], body: () => [provesNothing(), scorings.map(part)] };
  };
  return card("backtest-groups", t("groupsTitle"), draw, { isWide: true });
}

export function rivalsCard(trust) {
  const { rows, score, scorings, ranked } = forecasts(trust);
  if (!rows.length) return null;
  const part = (scoring) => {
    const columns = [
      methodColumn(),
      percentColumn(t("typicalMiss"), (method) => score(method, scoring).median),
      percentColumn(t("worstTenth"), (method) => score(method, scoring).p90),
      changeColumn(t("averageMiss"), (method) => score(method, scoring).bias),
    ];
    return [
      h("h3", {}, t("against", { scoring: scoringName(scoring) })),
      table(`methods-${scoring}`, columns, ranked(scoring)),
    ];
  };
  const body = () => [provesNothing(), note(t("rivalsNote")), scorings.map(part)];
  return card("rivals", t("rivalsTitle"), () => ({ body }), { isMethod: true });
}

export function estimatesCard({ backtest }) {
  const all = backtest.filter(
    (row) => row.grouped_by === "all" && /^(estimate: current,|official: |current$)/.test(row.method),
  );
  if (!all.some(isEstimate)) return null;
  const cutOff = (method) => (isEstimate({ method }) ? Number(method.slice(-4)) : method === "current" ? 0 : -1);
  const name = (method) => {
    if (cutOff(method) > 0) return t("registersTo", { year: cutOff(method) });
    return method === "current" ? t("noRegistersSeen") : projectionName(method);
  };
  const column = (scoring) =>
    percentColumn(
      t("against", { scoring: scoringName(scoring) }),
      (method) => all.find((row) => row.method === method && row.scoring === scoring)?.median,
    );
  const columns = [
    { label: t("method"), text: name },
    ...SCORINGS.filter((scoring) => all.some((row) => row.scoring === scoring)).map(column),
  ];
  const methods = distinct(all.map((row) => row.method)).sort((a, b) => cutOff(b) - cutOff(a));
  const body = () => [provesNothing(), table("estimates", columns, methods), note(t("estimatesNote"))];
  return card("estimates", t("estimatesTitle", { year: all[0].target_year }), () => ({ body }), { isMethod: true });
}

export function householdErrorsCard({ households }) {
  const rows = households.filter((row) => row.method === "current");
  if (!rows.length) return null;
  const unchanged = (row) =>
    households.find(
      (other) => other.method === "constant" && ["measure", "level", "scoring"].every((key) => other[key] === row[key]),
    );
  const columns = [
    { label: t("quantity"), text: (row) => nameOf("measure", row.measure) },
    { label: t("levelHeader"), text: (row) => levelName(row.level) },
    { label: t("comparedWith"), text: (row) => scoringName(row.scoring) },
    { label: t("areas"), value: (row) => row.cases },
    { label: t("typicalMiss"), value: (row) => row.median, digits: 1 },
    { label: t("missIfUnchanged"), value: (row) => unchanged(row)?.median, digits: 1 },
  ];
  rows.sort((a, b) => a.measure.localeCompare(b.measure) || b.cases - a.cases);
  const body = () => [provesNothing(), table("household-errors", columns, rows)];
  return card("household-errors", t("householdErrorsTitle", { year: rows[0].target_year }), () => ({ body }), {
    isMethod: true,
  });
}

export function coverageCard({ backtest, coverage, regions }) {
  if (!coverage.length) return null;
  const columns = [
    { label: t("areas"), value: (row) => row.areas },
    ...[80, 95].map((level) => percentColumn(t("withinInterval", { level }), (row) => row[`within_${level}`])),
  ];
  const rows = [...coverage].sort((a, b) => classOf(a.size_class) - classOf(b.size_class));
  const body = () => [
    provesNothing(),
    note(t(backtest.some((row) => row.scoring === "raised") ? "coverageRaised" : "coverageNote")),
    table(
      "coverage",
      [{ label: t("inhabitants"), text: (row) => sizeName(classOf(row.size_class)) }, ...columns],
      rows,
    ),
    regions.length > 1 &&
      table("coverage-regions", [{ label: t("region"), text: (row) => row.region }, ...columns], regions, { limit: 6 }),
  ];
  return card("coverage", t("coverageTitle"), () => ({ body }));
}

export function limitsCard() {
  const horizon = site.testedYears
    ? t("limitHorizon", { years: site.testedYears, year: site.lastTestedYear })
    : t("nothingTested");
  const limits = present([t(site.hasParentError ? "limitShared" : "limitParent"), horizon, t("limitEvents")]);
  return card("limits", t("limitsTitle"), () => ({ body: () => list(limits) }));
}
