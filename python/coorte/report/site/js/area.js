// The page of one area.

async function areaPage(area) {
  const [detail, parentDetail] = await Promise.all([
    loadArea(area),
    area.parent && loadArea(area.parent),
    loadBoundaries(),
  ]);
  const cards = evenly([
    totalCard(area, detail),
    pyramidCard(area, detail, parentDetail),
    agesCard(detail),
    compareCard(area, detail, parentDetail),
    schoolCard(area, detail),
    olderCard(area, detail),
    eventsCard(detail),
    methodsCard(area, detail),
    estimateCard(area, detail),
    registersCard(area, detail, parentDetail),
    dependencyCard(detail),
    fpmCard(detail),
    kCard(area, detail),
    driversCard(area, detail),
    area.children.length ? mapCard(smallestIn(area)) : mapCard(area.parent?.children ?? [area], area),
  ]);
  return [
    trail(area),
    heading(areaName(area), `${levelName(area.level)} · ${t("code")} ${area.code}`, area),
    summary(area, detail),
    warnings(area, detail),
    headline(area, detail),
    groupLinks(area),
    grid(cards, placesCard("children", area.children), groupsCard(area)),
  ];
}

function trail(area) {
  return h(
    "nav",
    { class: "trail", "aria-label": t("partOf") },
    ancestors(area).map((above) => areaLink(above)),
  );
}

function heading(title, subtitle, area) {
  return h(
    "div",
    { class: "heading" },
    h("div", {}, h("h1", { tabindex: -1 }, title), h("p", {}, subtitle)),
    downloadButton(area),
  );
}

const SMALL_AREA = 5000;

function warnings(area, { findings, institutions }) {
  const held = institutions.find((row) => row.year === area.firstYear);
  const finding = ({ expectation, value, source }) =>
    nameOf("finding", expectation, `${expectation}: {value}`)
      .replace("{value}", source ? signed(value) : number(value, expectation === "sex_ratio_plausible" ? 0 : 2))
      .replace("{indicator}", () => nameOf("indicator", source));
  const isLeading = (row) => !row.projection || row.projection === area.projection;
  const own = present([
    nameOf("boundary", area.boundaryStatus, null),
    area.first != null && area.first < SMALL_AREA && t("smallArea", { limit: number(SMALL_AREA) }),
    held && t(held.isInferred ? "inferredInstitution" : "listedInstitution", { people: number(held.people) }),
    findings.filter(isLeading).map(finding),
    !area.hasDetail && t("noDetail"),
    area.projection && area.projection !== "current" && t("noCurrent", { name: projectionName(area.projection) }),
    cautions([area.projection]),
  ]);
  const others = findings
    .filter((row) => !isLeading(row))
    .map((row) => `${projectionName(row.projection)}: ${finding(row)}`);
  if (!own.length && !others.length) return null;
  const list = (texts) =>
    texts.length &&
    h(
      "ul",
      {},
      texts.map((text) => h("li", {}, text)),
    );
  return h(
    "aside",
    { id: "warnings" },
    h("h2", {}, t("warningsTitle")),
    list(own),
    others.length && h("details", {}, h("summary", {}, t("otherWarnings")), list(others)),
  );
}
