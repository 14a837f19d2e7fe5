// Finds an area or a group by its name, its state, its kind or its code, without accents and despite a slip.

import { NAMES } from "../text/names.js";
import { site } from "./data.js";
import { present } from "./lists.js";

/** @import { Place } from "./data.js" */

const MATCHES_SHOWN = 10;
const SHORTEST_WITH_SLIP = 4;
const FILLERS = new Set("de da do das dos e em no na of in the".split(" "));
const STANDS_FOR = new Map(
  Object.entries({
    s: "sao",
    sta: "santa",
    sto: "santo",
    n: "nossa",
    sra: "senhora",
    sr: "senhor",
    dr: "doutor",
    pres: "presidente",
    gov: "governador",
    cel: "coronel",
    gal: "general",
    mal: "marechal",
    pe: "padre",
    cidade: "municipio",
    prefeitura: "municipio",
    city: "municipality",
    town: "municipality",
  }),
);

const plain = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
const runTogether = (text) => plain(text).replaceAll(" ", "");
const wordsOf = (text) =>
  plain(text)
    .split(" ")
    .filter((word) => !FILLERS.has(word));

/** Whether one letter more, fewer, changed, or swapped with the next, makes one text the other. */
function isSlip(a, b) {
  if (Math.abs(a.length - b.length) > 1 || a.length < SHORTEST_WITH_SLIP || /\d/.test(a)) return false;
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const restsAgree = (skipA, skipB) => a.slice(i + skipA) === b.slice(i + skipB);
  const isSwap = a[i] === b[i + 1] && a[i + 1] === b[i] && restsAgree(2, 2);
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || isSwap;
}

let entries;

/** For each place: its name run together, also with its parent's, the words of its name, and those that may go with them. */
function listEntries() {
  const known = new Map();
  const remembered = (text) => known.get(text) ?? known.set(text, wordsOf(text)).get(text);
  return [...site.areas, ...site.groups].map((place) => {
    const kinds = place.members ? NAMES.grouping : NAMES.level;
    const kind = place.grouping ?? place.level;
    const around = [Object.hasOwn(kinds, kind) ? kinds[kind] : kind, place.parent?.name, place.parent?.abbreviation];
    const joined = runTogether(place.name);
    return {
      place,
      joined,
      withParent: present([place.parent?.name, place.parent?.abbreviation]).map((text) => joined + runTogether(text)),
      own: wordsOf(place.name),
      ids: present([place.code, place.abbreviation]).map(plain),
      context: present(around).flatMap(remembered),
    };
  });
}

const [WHOLE, START, SLIP] = [0, 1, 2];

/** How well a typed word fits any of these. */
function fit(word, words) {
  if (words.includes(word) || words.includes(STANDS_FOR.get(word))) return WHOLE;
  if (words.some((other) => other.startsWith(word))) return START;
  return words.some((other) => isSlip(word, other)) ? SLIP : Infinity;
}

/** Lower is better: the name itself, the name with its state or kind, some of its words, their starts, a slip. */
function rank({ place, joined, withParent, own, ids, context }, query, typed, words) {
  if (joined === typed || place.code === query) return 0;
  if (withParent.includes(typed)) return 0.5;
  let [worst, inName, hasId] = [WHOLE, 0, false];
  for (const word of words) {
    const [name, id, beside] = [fit(word, own), fit(word, ids), fit(word, context)];
    const best = Math.min(name, id, beside);
    worst = Math.max(worst, best);
    if (worst === Infinity) break;
    if (name === best) inName++;
    else if (id === best) hasId = true;
  }
  // "São Paulo SP" is the town in SP, before the state that is SP.
  const isLoose = (inName < own.length && worst !== START) || (inName && hasId);
  const byWords = inName || hasId ? 1 + 3 * worst + Number(Boolean(isLoose)) : Infinity;
  const hasSlip = isSlip(typed, joined) || withParent.some((text) => isSlip(typed, text));
  const byText = joined.startsWith(typed) ? 3 : joined.includes(typed) ? 6 : hasSlip ? 7 : Infinity;
  return Math.min(byWords, byText);
}

/**
 * Among equal matches, those of the kind of `like` come first. Regions are named after towns, and the town is what
 * most people mean.
 * @param {Place} [like]
 * @returns {Place[]}
 */
export function findPlaces(query, like) {
  const typed = runTogether(query);
  if (!typed) return [];
  const words = wordsOf(query);
  const differs = (place) => Number(place.level !== like?.level || place.grouping !== like?.grouping);
  return (entries ??= listEntries())
    .map((entry) => ({ place: entry.place, score: rank(entry, query.trim(), typed, words) }))
    .filter(({ score }) => score < Infinity)
    .sort(
      ({ score: first, place: a }, { score: second, place: b }) =>
        first - second || differs(a) - differs(b) || Number(!!a.members) - Number(!!b.members) || b.census - a.census,
    )
    .slice(0, MATCHES_SHOWN)
    .map(({ place }) => place);
}

/** @returns {Place | undefined} */
export const placeAt = ({ grouping, code }) =>
  grouping ? site.groups.find((group) => group.grouping === grouping && group.code === code) : site.byCode.get(code);
