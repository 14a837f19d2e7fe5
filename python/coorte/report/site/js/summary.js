// What a page says first, in plain sentences.

/** The year of results nearest to the reader's. */
function thisYear({ leading }) {
  const today = new Date().getFullYear();
  return leading.years.reduce((best, year) => (Math.abs(year - today) < Math.abs(best - today) ? year : best));
}

const totalIn = ({ leading }, year) => leading.values[leading.years.indexOf(year)];
// Prose gives no more digits than a projection can vouch for.
const about = (value) => number(Math.round(value), 0, { maximumSignificantDigits: Math.abs(value) < 1000 ? 2 : 3 });
const STEADY_PERCENT = 2;

function summary(area, detail) {
  if (!detail.leading) return null;
  const [now, last] = [thisYear(detail), area.lastYear];
  const [today, then] = [totalIn(detail, now), totalIn(detail, last)];
  const change = changePercent(today, then);
  const way = Math.abs(change) < STEADY_PERCENT ? "staysAt" : change > 0 ? "growsTo" : "fallsTo";
  const peaks = area.peakYear > now && totalIn(detail, area.peakYear) > 1.01 * Math.max(today, then);
  const interval = detail.intervals.at(-1);
  const aged = (range) => [now, last].map((year) => about(peopleAged(detail, year, range)));
  const [children, older] = detail.cells.length ? [aged({ to: 14 }), aged({ from: OLD_AGE })] : [];
  const [events] = detail.events;
  const i = events?.years.findLastIndex((year) => year <= now);
  const sentences = [
    t("hasPeople", { name: area.name, people: about(today), year: now }),
    now < last && [
      t(way, { people: about(then), year: last, change: percent(Math.abs(change), 0) }),
      interval && t("couldBe", { low: about(interval.lower80), high: about(interval.upper80) }),
      peaks && t("peaksAround", { year: area.peakYear }),
      children && t("agesGo", { children: children[0], childrenThen: children[1], older: older[0], olderThen: older[1] }),
    ],
    events && t("eventsNow", { births: about(events.births[i]), deaths: about(events.deaths[i]) }),
  ];
  return h("p", { id: "summary" }, present(sentences).join(" "));
}
