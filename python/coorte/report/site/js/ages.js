// Any range of ages. The curve is that of macros/single_ages.sql, and a test holds the two together.

const OLDEST = 90;

/** Five-year groups, the last of them open, as single ages. `factor(age)` is the cohort's irregularity. */
function graduated(groups, factor) {
  const between = (a, b) => (b === undefined ? undefined : a * b && (2 * a * b) / (a + b));
  const closed = groups.slice(0, -1);
  const ages = closed.flatMap((people, i) => {
    const [start, end] = [between(people, closed[i - 1]), between(people, closed[i + 1])];
    const slope = (edge, other) => (people ? (edge ?? Math.max(2 * people - (other ?? people), 0)) / people : 1);
    const below = (u) => u * u * (3 - 2 * u) + u * (1 - u) * (slope(start, end) * (1 - u) - slope(end, start) * u);
    const weights = [0, 1, 2, 3, 4].map((j) => Math.max(below((j + 1) / 5) - below(j / 5), 1e-9) * factor(5 * i + j));
    return weights.map((weight) => (people * weight) / sum(weights));
  });
  return [...ages, groups.at(-1)];
}

/** People of one sex by single age, the last of them open. */
function singleAges(detail, year, sex) {
  const i = detail.leading.years.indexOf(year);
  const ofSex = (cells) => cells.filter((cell) => cell.sex === sex).sort((a, b) => a.age - b.age);
  const [cells, old] = [ofSex(detail.cells), ofSex(detail.oldCells)];
  const people = [...cells.filter((cell) => !(cell.age >= old[0]?.age)), ...old].map((cell) => cell.values[i]);
  const permille = detail.cohorts.find((row) => row.sex === sex)?.permille;
  const factor = (age) => Math.max(1 + (permille?.[age + detail.leading.years.at(-1) - year] ?? 0) / 1000, 0.001);
  const ages = cells[1].age === 1 ? people : graduated(people, factor);
  return ages.length > OLDEST ? [...ages.slice(0, OLDEST), sum(ages.slice(OLDEST))] : ages;
}

/** `to` is inclusive. */
function peopleAged(detail, year, { from = 0, to = Infinity, sexes = SEXES }) {
  return sum(sexes.flatMap((sex) => singleAges(detail, year, sex).slice(from, to + 1)));
}

function agesCard(detail) {
  if (!detail.cells.length) return null;
  const { years } = detail.leading;
  const now = thisYear(detail);
  const open = singleAges(detail, now, "male").length - 1;
  const ages = Array.from({ length: open + 1 }, (_, age) => age);
  const select = (name, options, initial) =>
    h(
      "select",
      { name, onchange: () => (update(name), drawCharts()) },
      options.map(([value, text]) => h("option", { value, selected: value === initial }, text)),
    );
  const plainly = (values) => values.map((value) => [value, String(value)]);
  const controls = {
    fromAge: select("from", plainly(ages), 6),
    toAge: select("to", [...plainly(ages.slice(0, -1)), [open, `${open}+`]], 14),
    sex: select("sex", [["both", t("bothSexes")], ...sexOptions()], "both"),
    year: select("year", plainly(years), years.find((year) => year >= now + 5) ?? years.at(-1)),
  };
  const answer = h("p", { class: "lead", "aria-live": "polite" });
  const body = h("div");

  function update(changed) {
    const { fromAge, toAge, sex } = controls;
    if (+fromAge.value > +toAge.value) {
      if (changed === "to") fromAge.value = toAge.value;
      else toAge.value = fromAge.value;
    }
    const range = { from: +fromAge.value, to: +toAge.value, sexes: sex.value === "both" ? SEXES : [sex.value] };
    // The page's cells are whole people, and their sum may miss a band's own figure by one or two.
    const band = detail.bands.find(
      (row) => row.from === range.from && (row.to ?? open) === range.to && (row.sex ?? "both") === sex.value,
    );
    const points = years.map((year) => [
      year,
      band?.values[year - band.firstYear] ?? Math.round(peopleAged(detail, year, range)),
    ]);
    const [at, year] = [new Map(points), +controls.year.value];
    const agesText = ageName(range.from, range.to === open ? null : range.to);
    const label = t("peopleAged", { who: t(sex.value === "both" ? "people" : sex.value), ages: agesText });
    answer.textContent = present([
      t("agesAnswer", { label, year, people: number(at.get(year)) }),
      year !== now &&
        at.get(now) &&
        t("againstYear", { change: signedPercent(changePercent(at.get(now), at.get(year))), year: now }),
    ]).join(" ");
    const marked = { label: String(year), points: [[year, at.get(year)]], color: INK, ...DOTS, legend: false };
    const series = [{ label, points, color: BLUE }, marked];
    body.replaceChildren(...present([chart(series, { yTitle: t("people"), zero: true, height: 320 })]));
  }

  update();
  return card(
    "ages",
    t("agesTitle"),
    h(
      "div",
      { class: "controls" },
      Object.entries(controls).map(([name, control]) => h("label", { class: "choice" }, t(name), control)),
    ),
    answer,
    body,
    note(t("agesNote")),
  );
}
