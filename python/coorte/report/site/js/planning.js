// What a planner asks of a place's ages: any range of them, school ages, older people, and births and deaths.

import { OLD_AGE, openAge, peopleAged, pyramidYears } from "./ages.js";
import { card, picker } from "./card.js";
import { BLUE, DOTS, INK, chart, intervalSeries } from "./charts.js";
import { bandsInOrder } from "./data.js";
import { ageName, peopleName, yearName, yearOptions } from "./labels.js";
import { t } from "./language.js";
import { changePercent, distinct, present } from "./lists.js";
import { ageGroup, bandBounds, events } from "./sentences.js";
import { changeColumn, peopleColumn, table } from "./table.js";

/** @import { Page } from "./data.js" */

const SCHOOL_ENDS = 18;

export const sexOptions = () => [
  ["female", t("female")],
  ["male", t("male")],
];

/** @param {Page} page */
function chosenAges(page) {
  const open = openAge(page);
  const ages = Array.from({ length: open + 1 }, (_, age) => [age, age === open ? ageName(age) : String(age)]);
  const first = picker("from-age", t("fromAge"), ages, 18);
  const last = picker("to-age", t("toAge"), ages.slice(first.value), Math.max(first.value, OLD_AGE - 1));
  const sex = picker("sex", t("sex"), [["", t("bothSexes")], ...sexOptions()]);
  const years = pyramidYears(page.pyramids);
  const year = picker("ages-year", t("year"), yearOptions(years), page.year);
  const range = { from: first.value, to: last.value === open ? null : last.value, sex: sex.value || null };
  const body = () => {
    const at = (one) => [one, peopleAged(page, one, range)];
    const [lower, upper] = [0, 1].map((end) =>
      years.map((one) => [one, bandBounds(page, range, one)[end]]).filter(([, people]) => people != null),
    );
    const series = [
      { label: peopleName(range), points: years.map(at), color: BLUE },
      intervalSeries(80, lower, upper),
      { label: yearName(year.value), points: [at(year.value)], color: INK, ...DOTS, legend: false, isMarker: true },
    ];
    return chart("ages", series, { yTitle: t("people"), zero: true });
  };
  return {
    controls: [first, last, sex, year].map(({ control }) => control),
    lead: ageGroup(page, range, year.value),
    body,
    notes: [t("agesNote")],
  };
}

export const agesCard = (/** @type {Page} */ page) =>
  page.pyramids.length && card("ages", t("agesTitle"), () => chosenAges(page));

/** The card's sentence is about the widest of its bands. */
function bandCard(id, /** @type {Page} */ page, wanted) {
  const seriesOf = (band) => page.series(`band:${band.band}`);
  const bands = bandsInOrder().filter((band) => wanted(band) && seriesOf(band).size);
  if (!bands.length) return null;
  const { now, year } = page;
  const name = (band) =>
    present([t("aged", { ages: ageName(band.from, band.to) }), band.sex && t(band.sex)]).join(", ");
  const columns = [
    { label: t("age"), text: name },
    ...distinct([now, year]).map((when) => peopleColumn(yearName(when), (band) => seriesOf(band).get(when))),
    year > now && changeColumn(t("change"), (band) => changePercent(seriesOf(band).get(now), seriesOf(band).get(year))),
    bandBounds(page, bands[0], year)[0] != null && {
      label: t("intervalIn", { year: yearName(year) }),
      unit: t("unitPeople"),
      range: (band) => bandBounds(page, band, year),
    },
  ];
  const widest = bands.reduce((a, b) => (seriesOf(b).get(now) > seriesOf(a).get(now) ? b : a));
  const lines = bands.map((band) => ({ label: name(band), points: [...seriesOf(band)] }));
  return card(id, t(id), () => ({
    lead: ageGroup(page, widest),
    body: () => [
      table(id, columns, bands),
      chart(`${id}-years`, lines, { yTitle: t("people"), zero: true, height: 200 }),
    ],
  }));
}

export const schoolCard = (page) => bandCard("school", page, (band) => band.to != null && band.to < SCHOOL_ENDS);
export const olderCard = (page) => bandCard("older", page, (band) => band.from >= OLD_AGE);

/** @param {Page} page */
export function eventsCard(page) {
  if (!page.series("births").size) return null;
  const line = (kind) => ({ label: t(kind), points: [...page.series(kind)] });
  return card("events", t("eventsTitle"), () => ({
    lead: events(page),
    body: () => chart("events", ["births", "deaths", "migrants"].map(line), { yTitle: t("peoplePerYear"), zero: true }),
    notes: [t("eventsNote")],
  }));
}

/** @param {Page} page */
export function dependencyCard({ series }) {
  if (!series("totalRatio").size) return null;
  const line = (name) => ({ label: t(name), points: [...series(name)] });
  const options = { yTitle: t("per100"), digits: 1, zero: true };
  const body = () => chart("dependency", ["totalRatio", "childRatio", "oldRatio"].map(line), options);
  return card("dependency", t("dependencyTitle"), () => ({ body, notes: [t("dependencyNote")] }), { isMethod: true });
}
