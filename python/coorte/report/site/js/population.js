// An area's total: the headline figures, the series, and other projections beside it.

function headline(area, detail) {
  const census = detail.censuses.at(-1);
  const counted = census && figure("counted", t("censusOf", census), number(census.population), t("counted"));
  if (!detail.leading) return h("div", { class: "figures" }, counted);
  const now = thisYear(detail);
  const range = (year) => {
    const row = detail.intervals.find((interval) => interval.year === year && year > area.firstYear);
    return row && t("likely", { low: number(row.lower80), high: number(row.upper80) });
  };
  const [first, last] = [detail.indicators[0], detail.indicators.at(-1)];
  return h(
    "div",
    { class: "figures" },
    figure("now", t("populationIn", { year: now }), number(totalIn(detail, now)), range(now) ?? t("onFirstJuly")),
    counted,
    figure("projected", t("projectedFor", { year: area.lastYear }), number(area.last), range(area.lastYear) ?? peak(area)),
    figure(
      "change",
      t("changeSince", { year: area.firstYear }),
      signedPercent(changePercent(area.first, area.last)),
      t("fromBase", { base: number(area.first), rate: signedPercent(area.growth, 2) }),
    ),
    last &&
      figure(
        "median-age",
        t("medianAgeIn", last),
        t("years", { age: number(last.medianAge, 1) }),
        t("wasIn", { value: number(first.medianAge, 1), year: first.year }),
      ),
  );
}

function peak(area) {
  if (area.peakYear === area.lastYear) return t("stillGrowing");
  return t("peaksIn", { year: area.peakYear });
}

const bandPoints = (band) => band.values.map((value, i) => [band.firstYear + i, value]);
const isEveryone = (band) => !band.from && band.to == null && !band.sex;

function intervalSeries(intervals, level, color) {
  const edge = (side) => ({
    label: t(side, { level }),
    points: pairs(intervals, "year", side + level),
    color,
    borderWidth: 0,
    order: 2,
  });
  return [
    { ...edge("lower"), legend: false },
    { ...edge("upper"), legend: t("interval", { level }), fill: "-1" },
  ];
}

function totalCard(area, detail) {
  const { leading, intervals, censuses } = detail;
  const everyone = detail.bands.find(isEveryone);
  const past = everyone && leading && bandPoints(everyone).filter(([year]) => year <= area.firstYear);
  const series = [
    leading && { label: t("projection"), points: overYears(leading), color: BLUE, borderWidth: 3 },
    ...intervalSeries(intervals, 80, "#0072b240"),
    ...intervalSeries(intervals, 95, "#0072b21f"),
    past?.length > 1 && { label: t("pastSeries"), points: past, color: BLUE, borderDash: [5, 4] },
    {
      label: t("census"),
      points: pairs(censuses, "year", "population"),
      color: INK,
      ...DOTS,
      pointRadius: 5.5,
      pointStyle: "rect",
    },
    ...detail.estimates.map((row) => ({
      label: t("officialOf", { source: row.source.toUpperCase() }),
      points: overYears(row),
      color: ORANGE,
      ...DOTS,
      pointRadius: 2.5,
    })),
  ];
  const projection = projectionOf(area.projection);
  const base = censuses.find((census) => census.year === area.firstYear);
  const gap = base && changePercent(base.population, area.first);
  return card(
    "total",
    t("totalTitle"),
    chart(series, { yTitle: t("people"), height: 340 }),
    note(projection ? t("leadingIs", { name: drawnName(area.projection) }) : t("noProjection")),
    projection?.parent_reference &&
      gap > 0.5 &&
      note(t("undercount", { gap: percent(gap), year: base.year, source: projection.parent_reference })),
    intervals.length
      ? note(site.hasParentError ? t("intervalMeaning") : t("intervalLimits", { parent: area.parent.name }))
      : projection && note(t("noInterval")),
  );
}

function methodsCard(area, detail) {
  if (detail.totals.length < 2) return null;
  const others = detail.totals.filter((row) => row !== detail.leading);
  const family = (row) => {
    const { method, purpose, caution } = projectionOf(row.projection);
    if (!caution && (purpose === "scenario" || purpose === "baseline")) return "whatIf";
    if (!method.startsWith("cohort_component")) return "splits";
    return method === "cohort_component" ? "fiveYear" : "annual";
  };
  const draw = (chosen) => {
    let rows = others.filter((row) => family(row) === chosen);
    // Methods that share out one total agree on that total, and would hide each other.
    if (area.children.length) {
      const before = (i) => [chosen === "whatIf" && detail.leading, ...rows.slice(0, i)];
      rows = rows.filter((row, i) => !before(i).some((other) => String(other.values) === String(row.values)));
    }
    const series = [detail.leading, ...rows].map((row, i) => ({
      label: drawnName(row.projection),
      points: overYears(row),
      borderWidth: i ? 2 : 3.5,
    }));
    const drawing = chart(
      [
        ...series,
        {
          label: t("census"),
          points: pairs(
            detail.censuses.filter(({ year }) => rows.some((row) => row.years[0] <= year)),
            "year",
            "population",
          ),
          color: INK,
          ...DOTS,
          pointStyle: "rect",
        },
      ],
      { yTitle: t("people") },
    );
    const notes = chosen === "whatIf" ? [t("whatIfNote")] : cautions(rows.map((row) => row.projection));
    return [drawing, notes.map(note)];
  };
  const families = ["whatIf", "fiveYear", "annual", "splits"].filter((name) => others.some((row) => family(row) === name));
  return card(
    "methods",
    t(families[0] === "splits" ? "methodsTitle" : "scenariosTitle"),
    chooser(
      t("compareWith"),
      families.map((name) => [name, t(name)]),
      draw,
    ),
    note(t("methodsNote")),
  );
}
