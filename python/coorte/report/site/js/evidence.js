// The publications replicated, the censuses against what was expected, the quality checks and the sources.

import { NAMES } from "../text/names.js";
import { SEXES } from "./ages.js";
import { provesNothing } from "./backtest.js";
import { card, picker } from "./card.js";
import { DASHES, DOTS, PALETTE, chart } from "./charts.js";
import { site } from "./data.js";
import { h, note } from "./dom.js";
import { cautionOf, levelName, projectionName, reasonOf } from "./labels.js";
import { nameOf, number, percent, t, tick } from "./language.js";
import { distinct, pairs } from "./lists.js";
import { loadDetail } from "./load.js";
import { table } from "./table.js";

const AREAS_TO_CHOOSE = 300;

const folded = (id, title, body) => card(id, title, () => ({ body }), { isMethod: true });

export function replicationCard({ replication }) {
  if (!replication.length) return folded("replication", t("replicationTitle"), () => note(t("noReplication")));
  const source = (row) =>
    `${nameOf("publication", row.publication)}, ${row.source_table.replace(/^[A-Za-z ]*[a-z]/, (word) => nameOf("part", word))}`;
  const unit = ({ quantity }) => (quantity === "population" ? "%" : nameOf("unit", quantity, ""));
  const gap = (label, column) => ({
    label: t(label),
    text: (row) =>
      row.quantity === "population"
        ? percent(row[column])
        : `${number(row[column], row.quantity === "asfr" ? 4 : 2)} ${unit(row)}`,
  });
  const columns = [
    {
      label: t("publication"),
      text: source,
      show: (row) => [
        source(row),
        row.notes.map(([text, code]) => h("small", {}, t("knownCause", { note: nameOf("note", code, text) }))),
      ],
    },
    { label: t("quantity"), text: (row) => nameOf("quantity", row.quantity) },
    { label: t("projection"), text: (row) => projectionName(row.projection_id) },
    { label: t("figures"), value: (row) => row.figures },
    gap("medianGap", "median"),
    gap("worstGap", "worst"),
  ];
  return folded("replication", t("replicationTitle"), () => [
    provesNothing(),
    table("replication", columns, replication),
    note(t("replicationNote")),
  ]);
}

/** Observed as markers and expected as a line, one colour for each of `groups`, which are [label, rows]. */
function againstExpected(name, groups, options) {
  const series = groups.flatMap(([label, rows], i) => [
    {
      label: `${label}: ${t("observed")}`,
      points: pairs(rows, "age", "observed"),
      color: PALETTE[i],
      ...DOTS,
      pointRadius: 3.5,
      pointStyle: i % 2 ? "rect" : "circle",
    },
    {
      label: `${label}: ${t("expected")}`,
      points: pairs(rows, "age", "expected"),
      color: PALETTE[i],
      borderDash: DASHES[i % 2],
    },
  ]);
  return chart(name, series, options);
}

/** A card on the censuses of an area that the reader chooses. `draw` gives the rest of it from that area's detail. */
function censusCard(id, title, draw) {
  const areas = site.areas.filter((area) => area.hasDetail && (area.children.length || !area.parent));
  const options = areas.slice(0, AREAS_TO_CHOOSE).map((area) => [area.code, area.name]);
  const content = async () => {
    const area = picker(`${id}-of`, t("censusesOf"), options);
    const { controls, ...rest } = draw(await loadDetail(site.byCode.get(area.value)));
    return { controls: [area.control, controls], ...rest };
  };
  return card(id, title, content, { isMethod: true });
}

const latestFirst = (values) =>
  distinct(values)
    .sort()
    .reverse()
    .map((value) => [value, String(value)]);

export const survivalCard = () =>
  censusCard("survival", t("survivalTitle"), ({ survival }) => {
    const period = (row) => `${row.firstYear}-${row.secondYear}`;
    const { value, control } = picker("survival-years", t("censuses"), latestFirst(survival.map(period)));
    const groups = SEXES.map((sex) => [
      `${t(sex)}, ${value}`,
      survival.filter((row) => row.sex === sex && period(row) === value),
    ]);
    const options = { xTitle: t("ageAtFirst"), yTitle: t("survivalRatio"), digits: 3 };
    return { controls: control, body: () => [againstExpected("survival", groups, options), note(t("survivalNote"))] };
  });

export const sexRatiosCard = () =>
  censusCard("sex-ratios", t("sexRatioTitle"), ({ sexRatios }) => {
    const { value, control } = picker("sex-ratios-year", t("census"), latestFirst(sexRatios.map((row) => row.year)));
    const groups = [[value, sexRatios.filter((row) => row.year === value)]];
    const options = { xTitle: t("age"), yTitle: t("menPer100"), digits: 1 };
    return { controls: control, body: () => [againstExpected("sex-ratios", groups, options), note(t("sexRatioNote"))] };
  });

export function qualityCard({ quality }) {
  if (!quality) return folded("quality", t("qualityTitle"), () => note(t("noQuality")));
  const name = (row) => {
    const kind = Object.keys(NAMES.check).find((ending) => row.expectation.endsWith(ending));
    if (!kind) return row.description;
    const suite = nameOf("suite", row.suite.replace(/_sums$/, ""));
    return nameOf("check", kind, kind, { table: suite, low: tick(row.min_value), high: tick(row.max_value) });
  };
  const columns = [
    { label: t("check"), text: name },
    { label: t("checked"), value: (row) => row.checked_count },
    { label: t("flagged"), value: (row) => row.flagged_count },
  ];
  const [errors, cautions] = ["error", "warning"].map((severity) => quality.filter((row) => row.severity === severity));
  const passed = t("checksPassed", { passed: errors.filter((row) => !row.flagged_count).length, all: errors.length });
  return folded("quality", t("qualityTitle"), () => [
    table("warnings", columns, cautions),
    note(t("qualityNote")),
    h("h3", {}, passed),
    table("checks", columns, errors, { limit: 5 }),
  ]);
}

export function sourcesCard({ censuses, files }) {
  const censusColumns = [
    { label: t("census"), text: (row) => String(row.year) },
    { label: t("levelHeader"), text: (row) => levelName(row.level) },
    {
      label: t("basis"),
      text: (row) => (site.dataset.is_synthetic ? t("synthetic") : nameOf("basis", row.basis ?? "unstated")),
    },
    { label: t("areas"), value: (row) => row.areas },
  ];
  const fileColumns = [
    { label: t("file"), text: (row) => row.file_name },
    { label: t("rows"), value: (row) => row.row_count },
    { label: "SHA-256", text: (row) => row.sha256?.slice(0, 12) ?? "" },
  ];
  return folded("sources", t("sourcesTitle"), () => [
    table("censuses", censusColumns, censuses),
    censuses.some((row) => row.basis === "fitted") && note(t("fittedNote")),
    h("h3", {}, t("inputFiles")),
    table("files", fileColumns, files),
  ]);
}

export function projectionsCard() {
  const use = (row) => {
    const name = row.purpose ? nameOf("purpose", row.purpose) : "–";
    return row.caution ? `${t("notForPlanning", { name })}: ${cautionOf(row)}` : name;
  };
  const status = (row) =>
    row.status === "built" ? `${row.base_year}–${row.horizon_year}` : `${t("skipped")}: ${reasonOf(row)}`;
  const columns = [
    {
      label: t("projection"),
      text: (row) => nameOf("projection", row.projection_id, row.description ?? row.projection_id),
    },
    { label: t("levelHeader"), text: (row) => levelName(row.level) },
    { label: t("period"), text: status },
    { label: t("use"), text: use },
    { label: t("idInWarehouse"), text: (row) => row.projection_id },
  ];
  const body = () => table("projections", columns, site.projections, { limit: Infinity });
  return folded("projections", t("projectionsTitle"), body);
}
