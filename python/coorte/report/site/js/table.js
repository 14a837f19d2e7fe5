// Tables, each with its download.

import { choice, choose } from "./address.js";
import { downloadButton } from "./csv.js";
import { h, placeLink } from "./dom.js";
import { areaName, yearName } from "./labels.js";
import { byName, chance, number, percent, signedPercent, t } from "./language.js";
import { present } from "./lists.js";

/**
 * A column has one of `text`, `value`, `range`, `year` and `place`, each a function of the row.
 * @typedef {object} Column
 * @property {string} label
 * @property {(row: any) => string} [text]
 * @property {(row: any) => number} [value]
 * @property {(row: any) => number[]} [range]
 * @property {(row: any) => number} [year]
 * @property {(row: any) => import("./data.js").Place} [place]
 * @property {string} [unit] For the heading in the download.
 * @property {boolean} [isYear] Its `value` is a year, which the download marks if it is beyond any backtest.
 * @property {number} [digits]
 * @property {(row: any) => number} [digitsOf] In the download, where rows are of different kinds.
 * @property {(value: number, digits?: number) => string} [format]
 * @property {(row: any) => string | false} [asText] Stands for a value that is no plain number, also in the download.
 * @property {(row: any) => any} [show] The cell, if it is more than its text.
 */

/** @type {(label: string, value: Column["value"], digits?: number) => Column} */
export const percentColumn = (label, value, digits = 1) => ({ label, value, digits, unit: "%", format: percent });
/** @type {typeof percentColumn} */
export const changeColumn = (...all) => ({ ...percentColumn(...all), format: signedPercent });
/** @type {(label: string, value: Column["value"]) => Column} */
export const peopleColumn = (label, value) => ({ label, value, unit: t("unitPeople") });
/** @type {typeof peopleColumn} */
export const chanceColumn = (label, value) => ({
  ...percentColumn(label, value, 0),
  asText: (row) => value(row) != null && (value(row) < 1 || value(row) > 99) && chance(value(row)),
});
/** @type {(year?: Column["year"]) => Column} */
export const yearColumn = (year = (row) => row) => ({ label: t("year"), year });

/** @param {Column} column */
export function cellText({ text, value, range, year, place, digits, format = number, asText }, row) {
  if (range) {
    const [from, to] = range(row).map((end) => format(end, digits));
    return range(row)[0] == null ? "–" : t("between", { from, to });
  }
  if (value) return asText?.(row) || format(value(row), digits);
  return year ? yearName(year(row)) : place ? areaName(place(row)) : text(row);
}

/** Rows without a value come last either way. */
function sorted(rows, /** @type {Column} */ column, isDown) {
  const key = column.value ?? ((row) => cellText(column, row));
  const compare = column.value ? (a, b) => a - b : byName();
  const keyed = rows.map((row) => [key(row), row]);
  keyed.sort(([a], [b]) => Number(a == null) - Number(b == null) || (isDown ? compare(b, a) : compare(a, b)));
  return keyed.map(([, row]) => row);
}

const MORE_ROWS = 100;

/**
 * `name` is that of its download, and of its choices in the address: the order, and how many rows are shown.
 * @param {(Column | false)[]} someColumns
 */
export function table(name, someColumns, rows, { limit = 30, sortable = false, hasDownload = true } = {}) {
  const columns = present(someColumns);
  const [sortName, rowsName] = [`${name}-sort`, `${name}-rows`];
  const isNumber = (column) => (column.value || column.range) && "number";
  const cell = (column, row, i) => {
    const text = cellText(column, row);
    const content = column.show?.(row) ?? (column.place ? placeLink(column.place(row), text) : text);
    return h(i ? "td" : "th", { class: isNumber(column), scope: !i && "row" }, content);
  };
  // Columns count from 1, and a minus sorts down.
  const order = () => (sortable && Number(choice(sortName))) || 0;
  const ordered = () => {
    const column = columns[Math.abs(order()) - 1];
    return column ? sorted(rows, column, order() < 0) : rows;
  };
  const count = () => Math.max(limit, Number(choice(rowsName)) || 0);
  const change = (changes) => {
    choose(changes);
    fill();
  };
  const sortButton = (column, place) => {
    const onclick = () =>
      change({ [sortName]: Math.abs(order()) === place ? -order() : column.value ? -place : place });
    return h("button", { onclick }, column.label);
  };
  const headers = columns.map((column, i) =>
    h("th", { scope: "col", class: isNumber(column) }, sortable ? sortButton(column, i + 1) : column.label),
  );
  const body = h("tbody");
  const more = h("button", { class: "more", onclick: () => change({ [rowsName]: count() + MORE_ROWS }) });

  function fill() {
    const line = (row) =>
      h(
        "tr",
        {},
        columns.map((column, i) => cell(column, row, i)),
      );
    body.replaceChildren(...ordered().slice(0, count()).map(line));
    headers.forEach((header, i) => {
      if (Math.abs(order()) === i + 1) header.setAttribute("aria-sort", order() < 0 ? "descending" : "ascending");
      else header.removeAttribute("aria-sort");
    });
    more.hidden = count() >= rows.length;
    more.textContent = more.hidden ? "" : t("showMore", { shown: number(count()), all: number(rows.length) });
  }

  fill();
  return h(
    "div",
    { "data-table": name },
    h("div", { class: "scroll", tabindex: 0 }, h("table", {}, h("thead", {}, h("tr", {}, headers)), body)),
    h("div", { class: "tools" }, more, hasDownload && downloadButton(name, () => ({ columns, rows: ordered() }))),
  );
}
