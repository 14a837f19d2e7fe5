// An area beside any other place.

function comparison(places) {
  const [[area, own]] = places;
  const years = own.leading.years.filter((year) => places.every(([, detail]) => totalIn(detail, year) != null));
  if (!years.length) return note(t("noData"));
  const [now, last] = [thisYear({ leading: { years } }), years.at(-1)];
  const share = (year, range) => (detail) =>
    detail.cells.length && totalIn(detail, year) ? (100 * peopleAged(detail, year, range)) / totalIn(detail, year) : null;
  const ends = distinct([now, last]);
  const rows = [
    ...ends.map((year) => [t("populationIn", { year }), (detail) => totalIn(detail, year), number]),
    [t("change"), (detail) => changePercent(totalIn(detail, now), totalIn(detail, last)), signedPercent],
    ...ends.map((year) => [t("shareAged", { ages: ageName(0, 14), year }), share(year, { to: 14 }), percent]),
    ...ends.map((year) => [t("shareAged", { ages: ageName(OLD_AGE), year }), share(year, { from: OLD_AGE }), percent]),
  ];
  const name = (place) => (place !== area && place.name === area.name ? placeName(place) : place.name);
  const columns = places.map(([place, detail]) => ({
    label: name(place),
    value: ([, value]) => value(detail),
    show: ([, value, format]) => format(value(detail)),
  }));
  const series = places.map(([place, detail]) => ({
    label: name(place),
    points: years.map((year) => [year, totalIn(detail, now) ? (100 * totalIn(detail, year)) / totalIn(detail, now) : null]),
  }));
  return [
    chart(series, { yTitle: t("indexed", { year: now }), digits: 1, height: 170 }),
    table([{ label: t("quantity"), text: ([label]) => label }, ...columns], rows),
  ];
}

function compareCard(area, detail, parentDetail) {
  if (!detail.leading) return null;
  const beside = (other, otherDetail) =>
    otherDetail?.leading
      ? comparison([
          [area, detail],
          [other, otherDetail],
        ])
      : other && note(t("noProjection"));
  const body = h("div", {}, beside(area.parent, parentDetail));
  let latest;
  const choose = async (other) => {
    latest = other;
    const otherDetail = await loadArea(other);
    if (other !== latest) return;
    body.replaceChildren(...present([beside(other, otherDetail)]));
    drawCharts();
  };
  return card("compare", t("compareTitle"), searchBox("other", t("compareSearch"), choose), body);
}
