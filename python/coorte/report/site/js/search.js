// A box that lists the places found as the reader types.

import { h } from "./dom.js";
import { findPlaces } from "./find.js";
import { areaName, kindName } from "./labels.js";
import { t } from "./language.js";

/** Places of the kind of `like` come first. */
export function searchBox(id, label, choose, like = undefined) {
  const listId = id === "search" ? "matches" : `${id}-matches`;
  let matches = [],
    active = 0;
  const list = h("ul", { id: listId, role: "listbox", "aria-label": label, tabindex: -1, hidden: "" });
  const input = h("input", {
    id,
    name: id,
    type: "search",
    role: "combobox",
    placeholder: label,
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": label,
    "aria-controls": listId,
    "aria-autocomplete": "list",
    "aria-expanded": "false",
  });
  const open = (area) => {
    input.value = "";
    find();
    choose(area, input);
  };
  const option = (area, i) =>
    h(
      "li",
      { id: `${listId}-${i}`, role: "option", "aria-selected": String(i === active), onclick: () => open(area) },
      areaName(area),
      h("small", {}, [kindName(area), area.parent?.name].filter(Boolean).join(" · ")),
    );
  const show = (visible) => {
    list.hidden = !visible;
    list.replaceChildren(
      ...(matches.length ? matches.map(option) : [h("li", { role: "option", "aria-disabled": "true" }, t("noMatch"))]),
    );
    input.setAttribute("aria-expanded", String(visible));
    input.setAttribute("aria-activedescendant", visible && matches.length ? `${listId}-${active}` : "");
  };
  const find = () => {
    [matches, active] = [findPlaces(input.value, like), 0];
    show(input.value.trim() !== "");
  };
  input.addEventListener("input", find);
  input.addEventListener("focus", find);
  input.addEventListener("blur", () => show(false));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // Keeps the list open until the click.
  input.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && matches.length) {
      event.preventDefault();
      active = (active + move + matches.length) % matches.length;
      show(true);
    } else if (event.key === "Enter" && matches.length) open(matches[active]);
    else if (event.key === "Escape") show(false);
  });
  return h("div", { class: "search", role: "search", "aria-label": label }, input, list);
}
