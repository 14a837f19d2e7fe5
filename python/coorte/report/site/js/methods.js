// How a place's figure came about: the steps from the census, its drivers, K, and other projections beside it.

import { card, picker } from "./card.js";
import { BLUE, DOTS, GREY, RED, SQUARES, chart } from "./charts.js";
import { DIVERGING } from "./colors.js";
import { byYear, projectionOf, site } from "./data.js";
import { h, note } from "./dom.js";
import { cautions, drawnName, yearName, yearOptions } from "./labels.js";
import { nameOf, number, say, signed, t } from "./language.js";
import { pairs } from "./lists.js";
import { sexOptions } from "./planning.js";
import { stepsTo } from "./sentences.js";
import { table } from "./table.js";

/** @import { Page } from "./data.js" */

const FOLDED = { isMethod: true };

/** @param {Page} page */
export function stepsCard(page) {
  const { place, people, years, now } = page;
  if (!stepsTo(page, now).length) return null;
  const name = (step) => {
    const fields = { base_year: years[0], parent: place.parent.name, register: step.replace("register_", "") };
    return say(site.stepNames[step] ?? site.stepNames.register, fields);
  };
  const draw = () => {
    const { value: year, control } = picker("steps-year", t("year"), yearOptions(years), now);
    const rows = [
      ...stepsTo(page, year).map(([step, count]) => [name(step), count]),
      [t("populationIn", { year: yearName(year) }), people.get(year)],
    ];
    const show = (row) =>
      row === rows.at(-1) ? h("strong", {}, number(row[1])) : (row === rows[0] ? number : signed)(row[1]);
    const columns = [
      { label: t("step"), text: ([text]) => text },
      { label: t("people"), value: ([, count]) => count, show },
    ];
    return { controls: control, body: () => table("steps", columns, rows) };
  };
  return card("steps", t("stepsTitle"), draw, FOLDED);
}

/** A table with bars, whose names wrap on a narrow screen as a chart's do not. */
export function driversCard(/** @type {Page} */ { drivers, place, years }) {
  if (!drivers.length) return null;
  const name = ({ driver }) =>
    nameOf("driver", driver, site.drivers.find((row) => row.driver === driver).description, {
      parent: place.parent.name,
    });
  const most = Math.max(...drivers.map((row) => Math.abs(row.points))) || 1;
  const show = ({ points }) => {
    const width = (50 * Math.abs(points)) / most;
    const style = {
      width: `${width}%`,
      marginLeft: `${points < 0 ? 50 - width : 50}%`,
      background: DIVERGING.at(points < 0 ? 1 : -2),
    };
    return h("span", { class: "barred" }, h("span", {}, h("i", { style })), signed(points, 2));
  };
  const columns = [
    { label: t("driver"), text: name },
    { label: t("pointsPerYear"), value: (row) => row.points, digits: 2, show },
  ];
  const body = () => [
    table(
      "drivers",
      columns,
      [...drivers].sort((a, b) => b.points - a.points),
    ),
    note(t("driversNote", { from: years[0], to: yearName(years.at(-1)) })),
  ];
  return card("drivers", t("driversTitle"), () => ({ body }), FOLDED);
}

/** @param {Page} page */
export function kCard({ k, place }) {
  if (!k.length) return null;
  const draw = () => {
    const { value: sex, control } = picker("k-sex", t("sex"), sexOptions());
    const line = (kind, name, style) => ({
      label: `${name}, ${t(sex).toLowerCase()}`,
      legend: name,
      points: pairs(
        k.filter((row) => row.sex === sex),
        "age",
        kind,
      ),
      ...style,
    });
    const series = [
      line("raw", t("rawK"), { color: GREY, ...DOTS, pointRadius: 3.5 }),
      line("shrunk", t("shrunkK"), { color: RED, borderDash: [7, 4] }),
      line("applied", t("appliedK"), { color: BLUE }),
    ];
    const options = { xTitle: t("age"), yTitle: t("kRatio"), unit: "K", digits: 3 };
    return {
      controls: control,
      body: () => [chart("k", series, options), note(t("kNote", { parent: place.parent.name }))],
    };
  };
  return card("k", t("kTitle"), draw, FOLDED);
}

function familyOf(row) {
  const { method, purpose, caution } = projectionOf(row.projection);
  if (!caution && (purpose === "scenario" || purpose === "baseline")) return "whatIf";
  if (!method.startsWith("cohort_component")) return "splits";
  return method === "cohort_component" ? "fiveYear" : "annual";
}

/** @param {Page} page */
export function methodsCard({ totals, censuses, place, people, years }) {
  const leading = totals.find((row) => row.projection === place.projection);
  const others = totals.filter((row) => row !== leading);
  if (!leading || !others.length) return null;
  const families = /** @type {const} */ (["whatIf", "fiveYear", "annual", "splits"]).filter((name) =>
    others.some((row) => familyOf(row) === name),
  );
  const draw = () => {
    const { value: family, control } = picker(
      "methods",
      t("compareWith"),
      families.map((name) => [name, t(name)]),
    );
    let rows = others.filter((row) => familyOf(row) === family);
    // Methods that share out one total agree on that total, and would hide each other.
    if (place.children.length) {
      const before = (i) => (family === "whatIf" ? [leading] : []).concat(rows.slice(0, i));
      rows = rows.filter((row, i) => !before(i).some((other) => String(other.values) === String(row.values)));
    }
    const spanned = censuses.filter(({ year }) => rows.some((row) => row.years[0] <= year));
    const series = [
      { label: drawnName(place.projection), points: years.map((year) => [year, people.get(year)]), borderWidth: 3.5 },
      rows.map((row) => ({ label: drawnName(row.projection), points: [...byYear(row)] })),
      { label: t("census"), points: pairs(spanned, "year", "population"), ...SQUARES },
    ];
    const notes = family === "whatIf" ? [t("whatIfNote")] : cautions(rows.map((row) => row.projection));
    return {
      controls: control,
      body: () => [chart("methods", series, { yTitle: t("people") }), [...notes, t("methodsNote")].map(note)],
    };
  };
  return card("methods", t(families[0] === "splits" ? "methodsTitle" : "scenariosTitle"), draw, FOLDED);
}
