// The reader's language, and the words and numbers that follow from it.

import { NAMES } from "../text/names.js";
import { TEXT } from "../text/pages.js";

/** @typedef {keyof typeof TEXT} Key */

const LANGUAGES = ["en", "pt"];
export const reader = { language: "en", locale: "en-US" };
const formats = new Map();

/** `tags` are the browser's languages. */
export function setLanguage(choice, tags) {
  const spoken = (tag) => tag.slice(0, 2).toLowerCase();
  const language = [choice, ...tags.map(spoken), "en"].find((tag) => LANGUAGES.includes(tag));
  let locale = tags.find((tag) => spoken(tag) === language) ?? { en: "en-US", pt: "pt-BR" }[language];
  try {
    new Intl.NumberFormat(locale);
  } catch {
    locale = language; // Some systems report tags such as en-US@posix.
  }
  Object.assign(reader, { language, locale });
  formats.clear();
}

/** Fills in one of [English, Portuguese]. `{count|town|towns}` is the first word if `count` is 1, else the second. */
export function say(texts, values = {}) {
  return texts[LANGUAGES.indexOf(reader.language)].replace(/\{(\w+)(?:\|(.*?)\|(.*?))?\}/g, (_, name, one, many) =>
    one === undefined ? values[name] : String(values[name]) === "1" ? one : many,
  );
}

/** @param {Key} key */
export function t(key, values = {}) {
  return say(TEXT[key], values);
}

/**
 * The name of something that the project ships. What a user added keeps the name that they gave it.
 * @param {keyof typeof NAMES} kind
 */
export function nameOf(kind, id, fallback = id, values = {}) {
  return Object.hasOwn(NAMES[kind], id) ? say(NAMES[kind][id], values) : fallback;
}

export function number(value, digits = 0, options = undefined) {
  if (value == null) return "–";
  const key = options ? digits + JSON.stringify(options) : digits;
  if (!formats.has(key)) {
    const places = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" };
    formats.set(key, new Intl.NumberFormat(reader.locale, { ...places, ...options }));
  }
  return formats.get(key).format(value);
}

export const signed = (value, digits = 0) => number(value, digits, { signDisplay: "exceptZero" });
export const percent = (value, digits = 1) => (value == null ? "–" : `${number(value, digits)}%`);
export const signedPercent = (value, digits = 1) => (value == null ? "–" : `${signed(value, digits)}%`);
/** A model of errors cannot promise that something will or will not happen. */
export const chance = (value) => (value == null ? "–" : value < 1 ? "<1%" : value > 99 ? ">99%" : percent(value, 0));
export const tick = (value, largest = value) =>
  number(value, 0, { maximumFractionDigits: 3, notation: largest >= 1e6 ? "compact" : "standard" });
export const date = (iso) => new Date(iso).toLocaleDateString(reader.locale, { dateStyle: "long", timeZone: "UTC" });
export const listed = (texts) => new Intl.ListFormat(reader.locale).format(texts);
/** Orders names as a reader would, with 2 before 10. */
export const byName = () => new Intl.Collator(reader.locale, { numeric: true }).compare;
