// A place beside any other.

import { choice, placePath, readPlacePath } from "./address.js";
import { OLD_AGE, peopleAged } from "./ages.js";
import { card, chosen } from "./card.js";
import { chart } from "./charts.js";
import { site } from "./data.js";
import { h } from "./dom.js";
import { placeAt } from "./find.js";
import { ageName, placeName, yearName } from "./labels.js";
import { number, percent, signedPercent, t } from "./language.js";
import { changePercent, distinct, nearest, present, sharePercent } from "./lists.js";
import { loadDetail } from "./load.js";
import { searchBox } from "./search.js";
import { table } from "./table.js";

/** @import { Detail, Page } from "./data.js" */

/** @type {(page: Page, other: Detail) => import("./card.js").Content} */
function comparison(page, other) {
  const years = page.years.filter((year) => other.years.includes(year));
  if (!years.length) return { lead: t("notComparable", { name: placeName(other.place) }) };
  const [now, last] = [nearest(years, page.now), nearest(years, page.year)];
  const ends = distinct([now, last]);
  const period = { from: yearName(now), to: yearName(last) };
  const change = ({ people }) => changePercent(people.get(now), people.get(last));
  const shares = (range) =>
    ends.map((year) => ({
      label: t("shareAged", { ages: ageName(range.from, range.to), year: yearName(year) }),
      of: (detail) => sharePercent(peopleAged(detail, year, range), detail.people.get(year)),
      format: percent,
    }));
  const rows = present([
    ends.map((year) => ({ label: t("populationIn", { year: yearName(year) }), of: ({ people }) => people.get(year) })),
    last > now && { label: `${t("changeBetween", period)} (%)`, of: change, format: signedPercent },
    shares({ from: 0, to: 14 }),
    shares({ from: OLD_AGE }),
  ]);
  const column = (detail) => ({
    label: placeName(detail.place),
    value: (row) => row.of(detail),
    digitsOf: (row) => (row.format ? 1 : 0),
    show: (row) => (row.format ?? number)(row.of(detail)),
  });
  const line = ({ place, people }) => ({
    label: placeName(place),
    points: years.map((year) => [year, sharePercent(people.get(year), people.get(now))]),
  });
  const changes = { name: page.place.name, own: signedPercent(change(page)), theirs: signedPercent(change(other)) };
  return {
    lead: last > now && t("compared", { ...period, ...changes, other: placeName(other.place) }),
    body: () => [
      table("compare", [{ label: t("quantity"), text: (row) => row.label }, column(page), column(other)], rows),
      chart("compare-years", [page, other].map(line), { yTitle: t("indexed", { year: now }), digits: 1, height: 170 }),
    ],
  };
}

/** @param {Page} page */
export function compareCard(page) {
  if (!page.now) return null;
  const choose = (other, control) => chosen(control, { with: placePath(other) });
  const draw = async () => {
    const named = readPlacePath(choice("with"));
    const picked = named && placeAt(named);
    const other = picked ?? page.place.parent;
    const namesakes = picked
      ? [...site.areas, ...site.groups].filter(
          (place) => place.name === picked.name && place !== picked && place !== page.place,
        )
      : [];
    const button = (place) => h("button", { onclick: (event) => choose(place, event.target) }, placeName(place));
    const controls = [
      searchBox("other", t("compareSearch"), choose, page.place),
      namesakes.length && h("p", { class: "namesakes" }, t("sameName"), namesakes.map(button)),
    ];
    return { controls, ...(other && comparison(page, await loadDetail(other))) };
  };
  return card("compare", t("compareTitle"), draw);
}
