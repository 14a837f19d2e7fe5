// Loads the data scripts, and names their columns (see areas.py, groups.py and parts.py).

const INDEX_COLUMNS =
  "code name level parentCode depth abbreviation longitude latitude projection firstYear lastYear first last peakYear growth census boundaryStatus hasDetail";
const GROUP_COLUMNS = "grouping code name isNameInferred positions";
const SECTION_COLUMNS = {
  totals: "projection years values",
  intervals: "year lower95 lower80 upper80 upper95",
  censuses: "year population",
  estimates: "source years values",
  cells: "sex age values",
  oldCells: "sex age values",
  cohorts: "sex permille",
  events: "years births deaths migrants",
  fertility: "years per100",
  censusCells: "year sex age population",
  bands: "from to sex band firstYear values",
  indicators: "year child old total medianAge",
  k: "age sex raw shrunk applied",
  fpm: "year bracket toNext lower higher",
  fpmStart: "year",
  bandIntervals: "band lower80 upper80",
  institutions: "year people isInferred",
  drivers: "driver points",
  survival: "age firstYear secondYear sex observed expected",
  sexRatios: "age year observed expected",
  yearly: "year population official lower80 upper80 basis difference effect",
  contributions: "year indicator source points",
  registers: "indicator source years values parentValues jumps",
  findings: "expectation projection value source",
};

const site = {};
const requests = new Map();
const received = new Map();

function receive(name, value) {
  received.set(name, value);
}

function load(name) {
  if (!requests.has(name)) {
    requests.set(
      name,
      new Promise((resolve, reject) => {
        const script = h("script", {
          src: new URL(`data/${name}.js`, document.querySelector("link[rel=stylesheet]").href),
        });
        script.onload = script.onerror = () => {
          script.remove();
          if (received.has(name)) return resolve(received.get(name));
          requests.delete(name);
          reject(new Error(`data/${name}.js did not load`));
        };
        document.head.append(script);
      }),
    );
  }
  return requests.get(name);
}

function named(columns, rows) {
  const names = columns.split(" ");
  return rows.map((row) => {
    const item = {};
    names.forEach((name, i) => (item[name] = row[i]));
    return item;
  });
}

async function loadSite() {
  const [settings, overview, index, groups] = await Promise.all(["settings", "overview", "index", "groups"].map(load));
  Object.assign(site, settings, overview, { dataset: overview.dataset[0], areas: named(INDEX_COLUMNS, index) });
  site.byCode = new Map(site.areas.map((area) => [area.code, area]));
  site.areas.forEach((area, position) => {
    Object.assign(area, { position, parent: site.byCode.get(area.parentCode), children: [], groups: [] });
    area.parent?.children.push(area);
  });
  site.depth = site.areas.at(-1).depth;
  site.main = site.projections.find((projection) => projection.is_main);
  site.groups = named(GROUP_COLUMNS, groups).map((group, i) => withMembers(group, site.areas.length + i));
}

/** A group with what a page expects of an area. Its parent is the smallest area that holds it all. */
function withMembers(group, position) {
  const members = group.positions.map((member) => site.areas[member]);
  for (const member of members) member.groups.push(group);
  const parents = distinct(members.map((member) => member.parent));
  const parent = ancestors(members[0]).findLast((above) =>
    parents.every((other) => other === above || (other && ancestors(other).includes(above))),
  );
  const census = sum(members.map((member) => member.census));
  return Object.assign(group, { position, members, parent, census, children: [], projection: "current" });
}

/** The index has these for an area. */
function endsOf({ years, values }) {
  const [firstYear, lastYear, first, last] = [years[0], years.at(-1), values[0], values.at(-1)];
  const growth = first ? 100 * ((last / first) ** (1 / (lastYear - firstYear)) - 1) : null;
  return { firstYear, lastYear, first, last, growth, peakYear: years[values.indexOf(Math.max(...values))] };
}

async function loadArea(area) {
  const sections = (await load(`part-${Math.floor(area.position / site.areasPerPart)}`))[area.position];
  const inOrder = (a, b) => (a[0] > b[0]) - (a[0] < b[0]);
  const detail = {};
  for (const [name, columns] of Object.entries(SECTION_COLUMNS)) {
    detail[name] = named(columns, (sections[name] ?? []).sort(inOrder));
  }
  detail.leading = detail.totals.find((row) => row.projection === area.projection);
  if (area.members && detail.leading) Object.assign(area, endsOf(detail.leading));
  return detail;
}

const projectionOf = (id) => site.projections.find((projection) => projection.projection_id === id);
const ancestors = (area) => (area.parent ? [...ancestors(area.parent), area.parent] : []);
const smallestIn = (area) => (area.children.length ? area.children.flatMap(smallestIn) : [area]);
const distinct = (values) => [...new Set(values)];
const ascending = (a, b) => a - b;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const pairs = (rows, x, y) => rows.map((row) => [row[x], row[y]]);
const overYears = ({ years, values }) => years.map((year, i) => [year, values[i]]);
