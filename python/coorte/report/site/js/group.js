// The page of a group of areas, such as a health region, and the links to such pages.

async function groupPage(group) {
  const [detail, parentDetail] = await Promise.all([
    loadArea(group),
    group.parent && loadArea(group.parent),
    loadBoundaries(),
  ]);
  const members = `${number(group.members.length)} ${levelsName(group.members[0].level).toLowerCase()}`;
  return [
    trail(group),
    heading(group.name, `${groupingName(group)} · ${t("code")} ${group.code} · ${members}`, group),
    summary(group, detail),
    headline(group, detail),
    grid(
      evenly([
        totalCard(group, detail),
        pyramidCard(group, detail, parentDetail),
        agesCard(detail),
        compareCard(group, detail, parentDetail),
        schoolCard(group, detail),
        olderCard(group, detail),
        eventsCard(detail),
        methodsCard(group, detail),
        mapCard(group.members),
      ]),
      placesCard("children", group.members),
    ),
    group.isNameInferred && note(t("inferredName")),
  ];
}

const groupingName = (group) => nameOf("grouping", group.grouping);

/** The groups that a small area lies in. */
function groupLinks(area) {
  return (
    area.groups.length &&
    h(
      "nav",
      { id: "groups", "aria-label": t("groupsOf") },
      area.groups.map((group) => h("span", {}, `${groupingName(group)}: `, areaLink(group))),
    )
  );
}

/** The groups that hold any of an area's own. */
function groupsCard(area) {
  const groups = distinct(area.children.flatMap((child) => child.groups));
  if (!groups.length) return null;
  const draw = (grouping) =>
    h(
      "ul",
      { class: "links" },
      groups
        .filter((group) => group.grouping === grouping)
        .sort((a, b) => a.name.localeCompare(b.name, locale))
        .map((group) => h("li", {}, areaLink(group))),
    );
  const groupings = distinct(groups.map((group) => group.grouping)).sort();
  const options = groupings.map((grouping) => [grouping, nameOf("grouping", grouping)]);
  return wide(card("groupings", t("groupsOf"), chooser(t("groupBy"), options, draw)));
}
