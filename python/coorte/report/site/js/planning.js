// What a planner asks of an area: school ages, older people, births, dependency, the FPM bracket, and the reasons.

const SCHOOL_ENDS = 18,
  OLD_AGE = 60;

function bandCard(id, area, bands, intervals) {
  if (!bands.length) return null;
  const name = (band) =>
    [t("aged", { ages: ageName(band.from, band.to) }), band.sex && t(band.sex)].filter(Boolean).join(", ");
  const at = (band, year) => band.values[year - band.firstYear];
  const { firstYear, lastYear } = area;
  const columns = [
    { label: t("age"), text: name },
    ...[firstYear, lastYear].map((year) => ({ label: String(year), value: (band) => at(band, year) })),
    {
      label: t("change"),
      value: (band) => (at(band, lastYear) == null ? null : changePercent(at(band, firstYear), at(band, lastYear))),
      format: signedPercent,
    },
  ];
  if (intervals.length) {
    const range = (band) => {
      const row = intervals.find((interval) => interval.band === band.band);
      return row ? t("sizeBetween", { from: number(row.lower80), to: number(row.upper80) }) : "–";
    };
    columns.push({ label: t("intervalIn", { year: lastYear }), text: range });
  }
  return card(
    id,
    t(id),
    chart(
      bands.map((band) => ({ label: name(band), points: bandPoints(band) })),
      { yTitle: t("people"), zero: true, height: 240, baseYear: area.projection === "current" && firstYear },
    ),
    lastYear && table(columns, bands, { inCsv: false }),
  );
}

const schoolCard = (area, { bands, bandIntervals }) =>
  bandCard(
    "school",
    area,
    bands.filter((band) => band.to != null && band.to < SCHOOL_ENDS),
    bandIntervals,
  );
const olderCard = (area, { bands, bandIntervals }) =>
  bandCard(
    "older",
    area,
    bands.filter((band) => band.from >= OLD_AGE),
    bandIntervals,
  );

function eventsCard({ events: [events], fertility: [fertility], leading }) {
  if (!events) return null;
  const series = ["births", "deaths", "migrants"].map((kind) => ({
    label: t(kind),
    points: overYears({ years: events.years, values: events[kind] }),
  }));
  const tfr = (i) => ({ rate: number(fertility.per100.at(i) / 100, 2), year: fertility.years.at(i) });
  const now = fertility?.years.findLastIndex((year) => year <= thisYear({ leading }));
  return card(
    "events",
    t("eventsTitle"),
    chart(series, { yTitle: t("peoplePerYear"), zero: true }),
    fertility && h("p", {}, t("fertilityIs", { now: t("rateIn", tfr(now)), last: t("rateIn", tfr(-1)) })),
    note(t("eventsNote")),
  );
}

function dependencyCard({ indicators }) {
  if (!indicators.length) return null;
  const series = ["total", "child", "old"].map((kind) => ({
    label: t(`${kind}Ratio`),
    points: pairs(indicators, "year", kind),
  }));
  return card(
    "dependency",
    t("dependencyTitle"),
    chart(series, { yTitle: t("per100"), digits: 1, zero: true }),
    note(t("dependencyNote")),
  );
}

function fpmCard({ fpm: allYears, fpmStart: [start] }) {
  const fpm = allYears.filter((row) => !start || row.year >= start.year);
  if (!fpm.length) return null;
  // A model of errors cannot promise that something will or will not happen.
  const chance = (value) => (value < 1 ? "<1%" : value > 99 ? ">99%" : percent(value, 0));
  const columns = [
    { label: t("year"), text: (row) => String(row.year) },
    { label: t("bracket"), value: (row) => row.bracket, digits: 1 },
    { label: t("toNext"), value: (row) => row.toNext },
    ...["lower", "higher"].map((way) => ({
      label: t(`${way}Chance`, fpm[0]),
      value: (row) => (row === fpm[0] || row[way] == null ? null : Math.round(100 * row[way])),
      format: (value) => (value == null ? "–" : chance(value)),
    })),
  ];
  const rows = fpm.filter((row, i) => i === 0 || i === fpm.length - 1 || row.year % 5 === 0);
  return card("fpm", t("fpmTitle"), table(columns, rows), start && note(t("fpmStart", start)), note(t("fpmNote")));
}

function driversCard(area, { drivers }) {
  if (!drivers.length) return null;
  const name = (id) =>
    nameOf("driver", id, site.drivers.find((row) => row.driver === id).description).replace(
      "{parent}",
      () => area.parent.name,
    );
  const points = [...drivers].sort((a, b) => b.points - a.points).map((row) => [name(row.driver), row.points]);
  const backgroundColor = points.map(([, value]) => GROWTH_COLORS.at(value < 0 ? 1 : -2));
  return card(
    "drivers",
    t("driversTitle"),
    chart([{ label: t("pointsPerYear"), points, backgroundColor }], {
      type: "bar",
      across: true,
      xTitle: t("driver"),
      yTitle: t("pointsPerYear"),
      digits: 2,
      height: 80 + 30 * points.length,
    }),
    note(t("driversNote")),
  );
}

function kCard(area, { k }) {
  if (!k.length) return null;
  const draw = (sex) => {
    const rows = k.filter((row) => row.sex === sex);
    const series = (kind, style) => ({
      label: `${t(`${kind}K`)} (${t(sex).toLowerCase()})`,
      legend: t(`${kind}K`),
      points: pairs(rows, "age", kind),
      ...style,
    });
    return chart(
      [
        series("raw", { color: GREY, ...DOTS, pointRadius: 3.5 }),
        series("shrunk", { color: RED, borderDash: [7, 4] }),
        series("applied", { color: BLUE }),
      ],
      { xTitle: t("age"), yTitle: "K", digits: 3 },
    );
  };
  return card("k", t("kTitle"), chooser(t("sex"), sexOptions(), draw), note(t("kNote", { parent: area.parent.name })));
}

const sexOptions = () => ["female", "male"].map((sex) => [sex, t(sex)]);
