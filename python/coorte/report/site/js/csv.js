// A table as a CSV file: a row for each of its rows, and a column for each figure, rounded as it is shown.

import { isUntested, site } from "./data.js";
import { h } from "./dom.js";
import { UNTESTED } from "./labels.js";
import { number, t } from "./language.js";
import { present } from "./lists.js";

/** The place whose page is shown, if any. */
export const subject = { place: null };

const figure = (value, digits) => value != null && { bare: number(value, digits, { useGrouping: false }) };

/**
 * The file's columns for one of a table's, as [heading, field(row)].
 * @param {import("./table.js").Column} column
 */
function fieldsOf({ label, unit, digits, digitsOf = () => digits, place, year, range, value, text, asText, isYear }) {
  const heading = (name) => (unit ? `${name} (${unit})` : name);
  const untested = (yearOf) => (row) => yearOf(row) != null && t(isUntested(yearOf(row)) ? "yes" : "no");
  if (place) {
    return [
      [t("csvCode"), (row) => place(row).code],
      [t("csvName"), (row) => place(row).name],
      [t("partOf"), (row) => place(row).parent?.name],
    ];
  }
  if (year) {
    return [
      [label, (row) => ({ bare: year(row) })],
      [t("untestedColumn"), untested(year)],
    ];
  }
  if (range) {
    const ends = [t("lowEnd", { label }), t("highEnd", { label })];
    return ends.map((name, end) => [heading(name), (row) => figure(range(row)[end], digits)]);
  }
  const own = [heading(label), value ? (row) => asText?.(row) || figure(value(row), digitsOf(row)) : text];
  return isYear ? [own, [`${label}: ${t("untestedShort")}`, untested(value)]] : [own];
}

function csvOf(columns, rows) {
  const { name, is_synthetic: isSynthetic, release_name: release, release_date: day } = site.dataset;
  const own = subject.place && !columns.some((column) => column.place) && { place: () => subject.place };
  const fields = [
    ...present([own, columns]).flatMap(fieldsOf),
    [t("csvDataSet"), () => (isSynthetic ? `${name} (${t("synthetic")})` : name)],
    ...(release ? [[t("csvRelease"), () => release]] : []),
    ...(day ? [[t("csvDate"), () => day]] : []),
  ];
  // A spreadsheet would run text that starts as a formula does.
  const quoted = (text) => `"${/^[=+\-@\t\r]/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  const spelt = (text) => text.replace(new RegExp(`(\\d{4})${UNTESTED}`, "g"), `$1 [${t("untestedShort")}]`);
  const written = (field) => (field ? (field.bare ?? quoted(spelt(field))) : "");
  // Spreadsheets that write a decimal comma expect a semicolon between fields.
  const separator = number(1.5, 1).includes(",") ? ";" : ",";
  const lines = [fields.map(([heading]) => heading), ...rows.map((row) => fields.map(([, field]) => field(row)))];
  return lines.map((line) => `${line.map(written).join(separator)}\r\n`).join("");
}

/** `contents()` gives the columns and the rows as they are at the click. */
export function downloadButton(name, contents) {
  const onclick = () => {
    const { columns, rows } = contents();
    const href = URL.createObjectURL(new Blob(["\ufeff", csvOf(columns, rows)], { type: "text/csv" }));
    h("a", { href, download: `${present(["coorte", subject.place?.code, name]).join("-")}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return h("button", { class: "download", "data-download": name, onclick }, t("download"));
}
