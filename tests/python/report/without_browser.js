// Runs the parts of the report that touch no element, and prints the result as JSON.
// usage: node without_browser.js texts | sentences REPORT | find REPORT QUERY...

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { SITE_FILES, detailOf, partOf, setSite, site } from "../../../python/coorte/report/site/js/data.js";
import { findPlaces } from "../../../python/coorte/report/site/js/find.js";
import { placeName } from "../../../python/coorte/report/site/js/labels.js";
import { againstCensus, registersOf } from "../../../python/coorte/report/site/js/registers.js";
import * as say from "../../../python/coorte/report/site/js/sentences.js";
import { NAMES } from "../../../python/coorte/report/site/text/names.js";
import { TEXT } from "../../../python/coorte/report/site/text/pages.js";
import { REASONS } from "../../../python/coorte/report/site/text/reasons.js";

const [task, report, ...queries] = process.argv.slice(2);

function load(name) {
  const files = readdirSync(report).find((entry) => entry.startsWith("files-"));
  const script = readFileSync(join(report, files, "data", `${name}.js`), "utf8");
  return JSON.parse(script.slice(script.indexOf(",") + 1, script.lastIndexOf(")")));
}

function sentencesOf(page) {
  const registers = registersOf(page);
  const band = (from, to) => say.ageGroup(page, { from, to });
  const sentences = {
    summary: say.summary(page),
    chances: say.chances(page),
    errors: say.pastErrors(page),
    school: band(6, 14),
    older: band(60, null),
    ageing: say.ageing(page),
    households: say.households(page),
    urban: say.urban(page),
    events: say.events(page),
    fpm: say.fpm(page),
    estimate: page.yearly.length ? say.estimate(page) : [],
    since: page.yearly.length ? say.registersSince(page) : [],
    registers: registers ? againstCensus(page, registers) : [],
  };
  const texts = Object.entries(sentences).map(([name, all]) => [name, all.join(" ").replace(page.place.name, "X")]);
  const drawn = registers && [registers.counted, ...registers.registers.map((row) => row.shares)];
  const year = registers?.counted.at(-1)?.[0];
  return {
    ...Object.fromEntries(texts),
    atCensus: drawn?.map((points) => new Map(points).get(year)).filter((index) => index != null),
    steps: say.stepsTo(page, page.now),
    differences: say.estimateRows(page).map((row) => [row.year, row.difference]),
  };
}

const TASKS = {
  texts: () => ({ TEXT, NAMES, REASONS }),
  find: () => Object.fromEntries(queries.map((query) => [query, findPlaces(query).map(placeName)])),
  sentences() {
    const [parents, all] = [new Map(), {}];
    let part = {};
    for (const place of [...site.areas, ...site.groups].filter(({ projection }) => projection)) {
      if (part.name !== partOf(place)) part = { name: partOf(place), rows: load(partOf(place)) };
      const detail = detailOf(place, part.rows);
      if (place.children.length) parents.set(place, detail);
      const page = { ...detail, parent: parents.get(place.parent), year: detail.years.at(-1) };
      all[place.grouping ? `${place.grouping}/${place.code}` : place.code] = sentencesOf(page);
    }
    return all;
  },
};

if (report) setSite(SITE_FILES.map(load));
console.log(JSON.stringify(TASKS[task]()));
