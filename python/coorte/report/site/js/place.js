// The page of an area, or of a group of areas such as a health region: answers first, and methods folded away.

import { evenly, fold } from "./card.js";
import { compareCard } from "./compare.js";
import { ancestors } from "./data.js";
import { grid, h, list, note, placeLink } from "./dom.js";
import { estimateCard, registersCard } from "./estimates.js";
import { fpmCard } from "./fpm.js";
import { householdsCard, urbanCard } from "./households.js";
import { areaName, cautions, counted, kindName, projectionName } from "./labels.js";
import { nameOf, number, signed, t } from "./language.js";
import { present } from "./lists.js";
import { driversCard, kCard, methodsCard, stepsCard } from "./methods.js";
import { groupLinks, groupsCard, placesCard } from "./places.js";
import { agesCard, dependencyCard, eventsCard, olderCard, schoolCard } from "./planning.js";
import { answers, errorsCard, heading, loadPage, totalCard } from "./population.js";
import { pyramidCard } from "./pyramid.js";
import { rankingCard } from "./ranking.js";
import { leftOut } from "./sentences.js";

/** @import { Page, Place } from "./data.js" */

const SMALL_AREA = 5000;

/** @param {Place} place */
export async function placePage(place) {
  const page = await loadPage(place);
  const { members, children, parent } = place;
  const about = [kindName(place), `${t("code")} ${place.code}`, members && counted(members.length, members[0])];
  const cards = [
    totalCard,
    // A capital's card on the FPM is one sentence, and would leave a gap beside the chart.
    ...(page.series("fpmBracket").size ? [fpmCard, errorsCard, estimateCard] : [errorsCard, estimateCard, fpmCard]),
    schoolCard,
    olderCard,
    agesCard,
    pyramidCard,
    householdsCard,
    urbanCard,
    eventsCard,
    compareCard,
  ];
  const isSmallest = !members && !children.length;
  const folded = present([
    isSmallest && parent?.children.length > 1 && rankingCard([parent], { marked: place, year: page.year }),
    [stepsCard, driversCard, methodsCard, registersCard, kCard, dependencyCard].map((draw) => draw(page)),
  ]);
  return [
    parent &&
      h(
        "nav",
        { class: "trail", "aria-label": t("partOf") },
        ancestors(place).map((above) => placeLink(above)),
      ),
    heading(areaName(place), present(about).join(" · ")),
    answers(page),
    warnings(page),
    groupLinks(place),
    grid(
      evenly(cards.map((draw) => draw(page))),
      rankingCard([place], { year: page.year }),
      (children[0]?.children.length || !page.now) && placesCard("children", children, page),
      groupsCard(page),
    ),
    members && parent && note(leftOut(place, [parent])),
    place.isNameInferred && note(t("inferredName")),
    folded.length && [h("h2", { class: "part" }, t("moreAndMethods")), h("div", { class: "folded" }, folded)],
  ];
}

/** @param {Page} page */
function warnings({ place, people, years, findings, institutions }) {
  const held = institutions.find((row) => row.year === years[0]);
  const finding = ({ expectation, value: figure, source }) => {
    const value = source ? signed(figure) : number(figure, expectation === "sex_ratio_plausible" ? 0 : 2);
    return nameOf("finding", expectation, `${expectation}: ${value}`, {
      value,
      indicator: nameOf("indicator", source),
    });
  };
  const isLeading = (row) => !row.projection || row.projection === place.projection;
  const own = present([
    nameOf("boundary", place.boundaryStatus, null),
    people.get(years[0]) < SMALL_AREA && t("smallArea", { limit: number(SMALL_AREA) }),
    held && t(held.isInferred ? "inferredInstitution" : "listedInstitution", { people: number(held.people) }),
    findings.filter(isLeading).map(finding),
    !place.hasDetail && t("noDetail"),
    place.projection && place.projection !== "current" && t("noCurrent", { name: projectionName(place.projection) }),
    cautions([place.projection]),
  ]);
  const others = findings
    .filter((row) => !isLeading(row))
    .map((row) => `${projectionName(row.projection)}: ${finding(row)}`);
  if (!own.length && !others.length) return null;
  return h(
    "section",
    { id: "warnings", class: own.length && "caution" },
    own.length && [h("h2", {}, t("warningsTitle")), list(own)],
    others.length && fold("warnings", t("otherWarnings"), () => list(others)),
  );
}
