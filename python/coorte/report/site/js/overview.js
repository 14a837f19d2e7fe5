// The pages on the whole data set: the overview, and the ranking.

import { placeHash } from "./address.js";
import { beatenLines } from "./backtest.js";
import { evenly } from "./card.js";
import { subject } from "./csv.js";
import { site, tops } from "./data.js";
import { grid, h, note } from "./dom.js";
import { drawnName, yearName } from "./labels.js";
import { t } from "./language.js";
import { present } from "./lists.js";
import { loadRanked } from "./load.js";
import { loadBoundaries } from "./map.js";
import { methodsCard } from "./methods.js";
import { histogramCard, placesCard, sizesCard } from "./places.js";
import { answers, heading, loadPage, totalCard, untestedNote } from "./population.js";
import { pyramidCard } from "./pyramid.js";
import { rankingCard } from "./ranking.js";

export async function overviewPage() {
  const roots = tops();
  // The ranking asks for these next, and is the one to say so if they fail.
  Promise.allSettled([loadRanked("population"), loadBoundaries()]);
  const page = await loadPage(roots[0]);
  subject.place = page.place;
  const { years } = page;
  const subtitle = page.now
    ? t("overviewSubtitle", { first: years[0], last: yearName(years.at(-1)) })
    : t("noProjection");
  const why = (card) => h("a", { href: `#/trust?at=${card}&open=${card}` }, t("seeWhy"));
  const absent = site.main ? t("noCurrent", { name: drawnName(site.main.projection_id) }) : t("nothingBuilt");
  const parents = site.areas.filter((area) => area.depth === Math.max(1, site.areas.at(-1).depth - 1));
  return [
    heading(page.place.name, subtitle),
    site.main?.projection_id !== "current" &&
      h("p", { id: "absent", class: "caution" }, absent, " ", why("projections")),
    site.beaten.length && h("div", { id: "beaten", class: "caution" }, beatenLines(), why("backtest")),
    answers(page),
    grid(
      rankingCard(roots, { year: page.year }),
      evenly([totalCard(page), pyramidCard(page), histogramCard()]),
      roots.length > 1 && placesCard("tops", roots, page),
      placesCard("children", parents, page),
    ),
    page.place.hasDetail && h("p", {}, h("a", { href: placeHash(page.place) }, t("allAbout", page.place))),
    h("div", { class: "folded" }, present([methodsCard(page), sizesCard()])),
  ];
}

export async function rankingPage() {
  const card = rankingCard(tops());
  return [heading(t("ranking"), t("rankingSubtitle")), card ? [grid(card), note(untestedNote())] : note(t("noData"))];
}
