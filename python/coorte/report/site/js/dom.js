// Builds elements. Text only ever becomes a text node, so a name cannot become markup.

import { placeHash } from "./address.js";
import { present } from "./lists.js";

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

export const note = (text) => text && h("p", { class: "note" }, text);
export const placeLink = (place, text = place.name) => h("a", { href: placeHash(place) }, text);
export const grid = (...cards) => h("div", { class: "grid" }, cards);

export function list(items, attributes = {}) {
  const rows = present(items).map((item) => h("li", {}, item));
  return rows.length ? h("ul", attributes, rows) : null;
}
