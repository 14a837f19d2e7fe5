// The first page: the whole data set.

async function overviewPage() {
  const tops = site.areas.filter((area) => !area.parent).sort((a, b) => b.census - a.census);
  const [top] = tops;
  const [detail] = await Promise.all([loadArea(top), loadBoundaries()]);
  const map = mapCard(tops.flatMap(smallestIn));
  const subtitle = top.projection
    ? t("overviewSubtitle", { first: top.firstYear, last: top.lastYear })
    : t("noProjection");
  return [
    heading(top.name, subtitle, top),
    site.main?.projection_id !== "current" &&
      h(
        "aside",
        { id: "absent" },
        t(site.main ? "noCurrent" : "nothingBuilt", { name: site.main && drawnName(site.main.projection_id) }),
        " ",
        h("a", { href: "#/trust" }, t("seeWhy")),
      ),
    site.beaten.length &&
      h("aside", { id: "beaten" }, beatenLines(), h("a", { href: "#/trust" }, t("seeWhy"))),
    headline(top, detail),
    grid(
      map,
      totalCard(top, detail),
      histogramCard(),
      sizesCard(),
      methodsCard(top, detail),
      pyramidCard(top, detail),
      tops.length > 1 && placesCard("tops", tops),
      placesCard(
        "children",
        site.areas.filter((area) => area.depth === Math.max(1, site.depth - 1)),
      ),
    ),
    !map && site.main && note(t("noMap")),
  ];
}
