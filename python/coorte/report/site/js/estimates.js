// Our yearly estimate beside the official one, and the registers behind it.

import { card, picker } from "./card.js";
import { BLUE, DASHES, DOTS, GREEN, ORANGE, PINK, RED, SKY, SQUARES, chart } from "./charts.js";
import { site } from "./data.js";
import { h, note } from "./dom.js";
import { nameOf, number, signed, t } from "./language.js";
import { againstCensus, indexed, registersOf } from "./registers.js";
import { estimate, estimateRows, registersSince } from "./sentences.js";
import { changeColumn, peopleColumn, table, yearColumn } from "./table.js";

/** @import { Page } from "./data.js" */

/** @param {Page} page */
export function estimateCard(page) {
  const rows = estimateRows(page);
  if (!rows.length) return null;
  const isMoved = rows.some((row) => row.isMoved);
  const columns = [
    yearColumn((row) => row.year),
    peopleColumn(t("ours"), (row) => row.ours),
    peopleColumn(t("official"), (row) => row.official),
    isMoved && peopleColumn(t("officialComparable"), (row) => row.comparable),
    changeColumn(t("oursOverOfficial"), (row) => row.difference),
    { label: t("interval", { level: 80 }), unit: t("unitPeople"), range: (row) => row.bounds },
  ];
  const jump = ({ year, people, counterpart }) => [
    t("officialJump", { year, people: signed(people) }),
    counterpart && t("counterpart", site.byCode.get(counterpart)),
  ];
  const moved = (row) =>
    t("movedNote", { year: row.year, official: number(row.official), comparable: number(row.comparable) });
  return card("estimate", t("estimateTitle"), () => ({
    lead: estimate(page),
    body: () => [
      table("estimate", columns, rows),
      rows.filter((row) => row.isMoved).map((row) => note(moved(row))),
      page.jumps.map((row) => note(jump(row).filter(Boolean).join(" "))),
    ],
    notes: [registersSince(page)[0], page.parent && t("estimateNote", { parent: page.place.parent.name })],
  }));
}

const name = (row) => nameOf("indicator", row.indicator);

/** One register beside the parent's. */
function oneRegister(/** @type {Page} */ { place }, row, from) {
  const relative = (values) =>
    indexed(
      row.years.map((year, i) => [year, values[i]]),
      from,
    );
  const series = [
    { label: place.name, points: relative(row.values), borderWidth: 3 },
    { label: place.parent.name, points: relative(row.parentValues) },
    {
      label: t("suddenStep"),
      points: relative(row.values).filter(([year]) => row.jumps?.includes(year)),
      color: ORANGE,
      ...DOTS,
    },
  ];
  const unit = t("indexed", { year: from });
  return chart("registers", series, { yTitle: `${name(row)} (${unit})`, unit });
}

/** @param {Page} page */
export function registersCard(page) {
  const known = registersOf(page);
  if (!known) return null;
  const { registers, from, counted, official } = known;
  const asShares = () => {
    const line = (row, i) => ({
      label: name(row),
      points: row.shares,
      color: [BLUE, RED, GREEN, SKY, PINK][i % 5],
      borderDash: DASHES[i % DASHES.length],
    });
    const series = [
      registers.map(line),
      { label: t("census"), points: counted, ...SQUARES },
      { label: t("official"), points: official, color: ORANGE, ...DOTS },
    ];
    return chart("registers", series, { yTitle: t("shareOf", { year: from }), unit: t("indexed", { year: from }) });
  };
  const draw = () => {
    const options = [["", t("allAsShares")], ...registers.map((row) => [row.indicator, name(row)])];
    const { value, control } = picker("register", t("show"), options);
    const row = registers.find(({ indicator }) => indicator === value);
    return {
      lead: againstCensus(page, known),
      body: () => [
        control,
        row ? oneRegister(page, row, from) : asShares(),
        page.yearly.length && h("p", {}, registersSince(page)),
      ],
      notes: [t("registersNote", { parent: page.place.parent.name })],
    };
  };
  return card("registers", t("registersTitle"), draw, { isMethod: true });
}
