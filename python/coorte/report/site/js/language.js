// The reader's language, and the words and numbers that follow from it.

const LANGUAGES = ["en", "pt"];
let language, locale;
const formats = new Map();

function setLanguage(choice) {
  const spoken = (tag) => tag.slice(0, 2).toLowerCase();
  language = [choice, ...navigator.languages.map(spoken), "en"].find((tag) => LANGUAGES.includes(tag));
  locale = navigator.languages.find((tag) => spoken(tag) === language) ?? { en: "en-US", pt: "pt-BR" }[language];
  try {
    new Intl.NumberFormat(locale);
  } catch {
    locale = language; // Some systems report tags such as en-US@posix.
  }
  document.documentElement.lang = locale;
  formats.clear();
}

function t(key, values = {}) {
  return TEXT[key][LANGUAGES.indexOf(language)].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** The name of something that the project ships. What a user added keeps the name that they gave it. */
function nameOf(kind, id, fallback = id) {
  return Object.hasOwn(NAMES[kind], id) ? NAMES[kind][id][LANGUAGES.indexOf(language)] : fallback;
}

/** The warehouse's English sentence in Portuguese, with its parts. One that is not known stays as it is. */
function reasonInPortuguese(reason) {
  for (const [english, portuguese] of REASONS) {
    const pattern = english.replace(/[.()]/g, "\\$&").replaceAll("{}", "(.+?)");
    const [found, ...parts] = new RegExp(`^${pattern}$`).exec(reason) ?? [];
    if (found) return portuguese.replace(/\{(\d)\}/g, (_, position) => reasonInPortuguese(parts[position]));
  }
  return Object.hasOwn(NAMES.level, reason) ? levelName(reason) : reason;
}

function number(value, digits = 0, options = {}) {
  if (value == null) return "–";
  const key = digits + JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(
      key,
      new Intl.NumberFormat(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits, ...options }),
    );
  }
  return formats.get(key).format(value);
}

const signed = (value, digits = 0) => number(value, digits, { signDisplay: "exceptZero" });
const percent = (value, digits = 1) => (value == null ? "–" : `${number(value, digits)}%`);
const signedPercent = (value, digits = 1) => (value == null ? "–" : `${signed(value, digits)}%`);
const changePercent = (first, last) => (first ? 100 * (last / first - 1) : null);
const tick = (value, largest = value) =>
  number(value, 0, { maximumFractionDigits: 3, notation: largest >= 1e6 ? "compact" : "standard" });

function projectionName(id) {
  if (id.startsWith("official: ")) return t("officialOf", { source: id.slice("official: ".length).toUpperCase() });
  return nameOf("projection", id);
}

/** A projection's name where it is drawn. */
function drawnName(id) {
  return projectionOf(id)?.caution ? t("notForPlanning", { name: projectionName(id) }) : projectionName(id);
}

/** Why each of these projections is not for planning. */
function cautions(ids) {
  const reasons = ids.map((id) => projectionOf(id)?.caution);
  return distinct(present(reasons)).map((reason) => {
    const names = ids.filter((_, i) => reasons[i] === reason).map(projectionName);
    return `${names.join("; ")}: ${nameOf("caution", reason)}`;
  });
}

function areaName(area) {
  const state = !area.children.length && area.depth > 1 && area.parent.abbreviation;
  return state ? `${area.name} (${state})` : area.name;
}

const levelId = (level) => (site.isBrazil && level === "state" ? "federative_unit" : level);
const levelName = (level) => nameOf("level", levelId(level));
const levelsName = (level) => nameOf("levels", levelId(level), `${t("areas")} (${level})`);
const kindName = (place) => (place.members ? groupingName(place) : levelName(place.level));
const placeName = (place) => `${areaName(place)} · ${kindName(place)}`;
const ageName = (from, to) => (to == null ? `${from}+` : from === to ? `${from}` : `${from}–${to}`);

function sizeName(from) {
  const next = site.classes.find((size) => size.population_from > from)?.population_from;
  if (next === undefined) return t("sizeOver", { from: number(from) });
  return from ? t("sizeBetween", { from: number(from), to: number(next - 1) }) : t("sizeUnder", { to: number(next) });
}
