// The age pyramid, with a slider for the year and the parent's outline.

import { choice, choose } from "./address.js";
import { SEXES, groupsIn, pyramidYears } from "./ages.js";
import { plot } from "./canvas.js";
import { card, finishDrawing } from "./card.js";
import { INK, ORANGE, SKY, figuresOf, legend } from "./charts.js";
import { h } from "./dom.js";
import { ageName, yearName } from "./labels.js";
import { number, percent, t, tick } from "./language.js";
import { distinct, present, sum } from "./lists.js";
import { ageing } from "./sentences.js";
import { peopleColumn, percentColumn, yearColumn } from "./table.js";

/** @import { Page } from "./data.js" */

const pyramidsOf = (detail) => (detail?.pyramids.length ? detail.pyramids : (detail?.censusPyramids ?? []));
const groupStarts = (groups) => distinct(groups?.ages.map((age) => age - (age % 5)) ?? []);
const grouped = ({ ages, people }, starts) =>
  starts.map((start, i) => sum(people.filter((_, j) => ages[j] >= start && !(ages[j] >= starts[i + 1]))));

/** One year's pyramid: people by sex and group, and the parent's where its groups allow the same ones. */
function pyramidOf(/** @type {Page} */ page, year) {
  const [own, parent] = [page, page.parent].map((detail) =>
    SEXES.map((sex) => groupsIn(pyramidsOf(detail), year, sex)),
  );
  const [starts, parentStarts] = [groupStarts(own[0]), groupStarts(parent[0])];
  const shares = (people) => {
    const total = sum(people.flat());
    return people.map((counts) => counts.map((count) => (total ? (100 * count) / total : 0)));
  };
  const people = own.map((groups) => grouped(groups, starts));
  return {
    year,
    people,
    labels: starts.map((start, i) => ageName(start, i + 1 < starts.length ? starts[i + 1] - 1 : null)),
    shares: shares(people),
    outline:
      starts.every((start) => parentStarts.includes(start)) && shares(parent.map((groups) => grouped(groups, starts))),
  };
}

/** @param {Page} page */
function drawing(page) {
  const parentName = page.place.parent?.name;
  const pyramids = pyramidYears(pyramidsOf(page)).map((year) => pyramidOf(page, year));
  const inYear = (year) => pyramids.find((pyramid) => pyramid.year === year);
  let shown = inYear(Number(choice("pyramid"))) ?? inYear(page.now) ?? pyramids.at(-1);
  const side = (shares, i) => shares.map((share) => (i ? share : -share));
  const bars = SEXES.map((sex, i) => ({ label: t(sex), color: [SKY, ORANGE][i], isBar: true }));
  const data = () => ({
    labels: shown.labels,
    datasets: [
      ...bars.map(({ label, color }, i) => ({
        label,
        data: side(shown.shares[i], i),
        backgroundColor: color,
        order: 1,
        grouped: false,
        barPercentage: 0.9,
        categoryPercentage: 1,
      })),
      ...(shown.outline || []).map((shares, i) => ({
        type: "line",
        label: parentName,
        data: side(shares, i),
        borderColor: INK,
        borderWidth: 1.5,
        pointRadius: 0,
      })),
    ],
  });
  // One scale for every year, so that moving the slider shows the change.
  const max = Math.ceil(Math.max(...pyramids.flatMap((pyramid) => [pyramid.shares, pyramid.outline || []].flat(2))));
  const label = ({ dataset, datasetIndex, dataIndex, raw }) => {
    const people = shown.people[datasetIndex]?.[dataIndex];
    return `${dataset.label}: ${percent(Math.abs(raw))}${people == null ? "" : ` (${number(people)})`}`;
  };
  const options = {
    indexAxis: "y",
    interaction: { mode: "index", axis: "y", intersect: false },
    plugins: { tooltip: { callbacks: { label } } },
    scales: {
      x: {
        min: -max,
        max,
        ticks: { callback: (value) => `${tick(Math.abs(value))}%`, maxRotation: 0, includeBounds: false },
      },
      y: { reverse: true, grid: { display: false }, ticks: { autoSkip: false } },
    },
  };
  const picture = plot({ type: "bar", data: data(), options }, t("pyramidTitle"), 320);
  const contents = () => {
    const ofSexes = (column) => SEXES.map((sex, i) => column(t(sex), i));
    const columns = present([
      { label: t("age"), text: (j) => shown.labels[j] },
      yearColumn(() => shown.year),
      ofSexes((sex, i) => peopleColumn(sex, (j) => shown.people[i][j])),
      ofSexes((sex, i) => percentColumn(t("shareOfAll", { who: sex }), (j) => shown.shares[i][j])),
      shown.outline && ofSexes((sex, i) => percentColumn(`${sex}, ${parentName}`, (j) => shown.outline[i][j])),
    ]);
    return { columns, rows: shown.labels.map((_, j) => j) };
  };
  const figures = h("div", {}, figuresOf("pyramid", contents));
  const year = h("output", {}, yearName(shown.year));
  const slider = h("input", {
    type: "range",
    min: 0,
    max: pyramids.length - 1,
    value: pyramids.indexOf(shown),
    "aria-label": t("year"),
    "aria-valuetext": shown.year,
    onchange: () => choose({ pyramid: shown.year }),
  });
  slider.addEventListener("input", () => {
    shown = pyramids[slider.valueAsNumber];
    year.textContent = yearName(shown.year);
    slider.setAttribute("aria-valuetext", shown.year);
    Object.assign(Chart.getChart(picture.firstChild), { data: data() }).update();
    figures.replaceChildren(figuresOf("pyramid", contents));
    finishDrawing();
  });
  const outline = pyramids.some((pyramid) => pyramid.outline) && { label: parentName, color: INK };
  return [h("div", { class: "slider" }, year, slider), legend(present([bars, outline])), picture, figures];
}

/** @param {Page} page */
export function pyramidCard(page) {
  if (!pyramidsOf(page).length) return null;
  return card("pyramid", t("pyramidTitle"), () => ({
    lead: page.pyramids.length ? ageing(page) : t("pyramidOfCensus"),
    body: () => drawing(page),
    notes: [t("pyramidNote")],
  }));
}
