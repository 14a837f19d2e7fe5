// The publications replicated, the censuses against what was expected, the quality checks and the sources.

function replicationCard({ replication }) {
  if (!replication.length) return card("replication", t("replicationTitle"), note(t("noReplication")));
  const source = (row) =>
    `${nameOf("publication", row.publication)}, ${row.source_table.replace(/^[A-Za-z ]*[a-z]/, (word) => nameOf("part", word))}`;
  const gap = (label, column) => ({
    label: t(label),
    value: (row) => row[column],
    show: (row) =>
      row.quantity === "population"
        ? percent(row[column])
        : `${number(row[column], row.quantity === "asfr" ? 4 : 2)} ${nameOf("unit", row.quantity, "")}`,
  });
  const columns = [
    {
      label: t("publication"),
      text: source,
      show: (row) => [
        source(row),
        row.notes.map((text) => h("small", {}, t("knownCause", { note: nameOf("note", text) }))),
      ],
    },
    { label: t("quantity"), text: (row) => nameOf("quantity", row.quantity) },
    { label: t("projection"), text: (row) => projectionName(row.projection_id) },
    { label: t("figures"), value: (row) => row.figures },
    gap("medianGap", "median"),
    gap("worstGap", "worst"),
  ];
  return wide(
    card(
      "replication",
      t("replicationTitle"),
      provesNothing(),
      table(columns, replication),
      note(t("replicationNote")),
    ),
  );
}

/** Observed as markers and expected as a line, one colour for each of `groups`, which are [label, rows]. */
function againstExpected(groups, options) {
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
  return chart(series, options);
}

function censusRatios({ survival, sexRatios }) {
  const period = (row) => `${row.firstYear}–${row.secondYear}`;
  const latestFirst = (values) =>
    distinct(values)
      .sort()
      .reverse()
      .map((value) => [value, String(value)]);
  const drawSurvival = (chosen) =>
    againstExpected(
      SEXES.map((sex) => [`${t(sex)}, ${chosen}`, survival.filter((row) => row.sex === sex && period(row) === chosen)]),
      { xTitle: t("ageAtFirst"), yTitle: t("survivalRatio"), digits: 3 },
    );
  const drawSexRatios = (year) =>
    againstExpected([[year, sexRatios.filter((row) => row.year === year)]], {
      xTitle: t("age"),
      yTitle: t("menPer100"),
      digits: 1,
    });
  return grid(
    card(
      "survival",
      t("survivalTitle"),
      survival.length
        ? [chooser(t("censuses"), latestFirst(survival.map(period)), drawSurvival), note(t("survivalNote"))]
        : note(t("noData")),
    ),
    card(
      "sex-ratios",
      t("sexRatioTitle"),
      sexRatios.length
        ? [chooser(t("census"), latestFirst(sexRatios.map((row) => row.year)), drawSexRatios), note(t("sexRatioNote"))]
        : note(t("noData")),
    ),
  );
}

function qualityCard({ quality }) {
  if (!quality) return card("quality", t("qualityTitle"), note(t("noQuality")));
  const name = (row) => {
    const kind = Object.keys(NAMES.check).find((ending) => row.expectation.endsWith(ending));
    if (!kind) return row.description;
    return nameOf("check", kind)
      .replace("{table}", nameOf("suite", row.suite.replace(/_sums$/, "")))
      .replace("{low}", tick(row.min_value))
      .replace("{high}", tick(row.max_value));
  };
  const columns = [
    { label: t("check"), text: name },
    { label: t("checked"), value: (row) => row.checked_count },
    { label: t("flagged"), value: (row) => row.flagged_count },
  ];
  const [errors, cautions] = ["error", "warning"].map((severity) => quality.filter((row) => row.severity === severity));
  const passed = t("checksPassed", { passed: errors.filter((row) => !row.flagged_count).length, all: errors.length });
  return card(
    "quality",
    t("qualityTitle"),
    h("details", {}, h("summary", {}, passed), table(columns, errors)),
    table(columns, cautions),
    note(t("qualityNote")),
  );
}

function sourcesCard({ censuses, files }) {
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
  return card(
    "sources",
    t("sourcesTitle"),
    table(censusColumns, censuses),
    censuses.some((row) => row.basis === "fitted") && note(t("fittedNote")),
    h("details", {}, h("summary", {}, t("inputFiles")), table(fileColumns, files)),
  );
}

function projectionsCard() {
  const use = ({ purpose, caution }) => {
    const name = purpose ? nameOf("purpose", purpose) : "–";
    return caution ? [t("notForPlanning", { name }), h("small", {}, nameOf("caution", caution))] : name;
  };
  const status = (row) =>
    row.status === "built"
      ? `${row.base_year}–${row.horizon_year}`
      : `${t("skipped")}: ${language === "pt" ? reasonInPortuguese(row.reason) : row.reason}`;
  const columns = [
    {
      label: t("projection"),
      text: (row) => nameOf("projection", row.projection_id, row.description ?? row.projection_id),
    },
    { label: "projection_id", text: (row) => row.projection_id },
    { label: t("levelHeader"), text: (row) => levelName(row.level) },
    { label: t("period"), show: status },
    { label: t("use"), show: use },
  ];
  return wide(card("projections", t("projectionsTitle"), table(columns, site.projections, { inCsv: false })));
}
