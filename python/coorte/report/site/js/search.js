// Finds an area or a group by its name, without accents or punctuation, or by its code.

const MATCHES_SHOWN = 10;
const plain = (text) =>
  text
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

function findAreas(query) {
  const typed = plain(query);
  if (!typed) return [];
  const words = typed.split(" ");
  const joined = words.join("");
  const found = [];
  for (const area of [...site.areas, ...site.groups]) {
    area.plainName ??= plain(area.name).replaceAll(" ", "");
    area.plainWords ??= ` ${plain(`${area.name} ${area.parent?.abbreviation ?? ""} ${area.abbreviation ?? ""} ${area.code}`)} `;
    if (area.plainName === joined || area.code === query.trim()) found.push([0, area]);
    else if (words.every((word) => area.plainWords.includes(` ${word} `))) found.push([1, area]);
    else if (area.plainName.startsWith(joined)) found.push([1, area]);
    else if (words.every((word) => area.plainWords.includes(` ${word}`))) found.push([2, area]);
    else if (area.plainName.includes(joined)) found.push([3, area]);
  }
  // Regions are named after towns, and the town is what most people mean.
  found.sort(([rankA, a], [rankB, b]) => rankA - rankB || !!a.members - !!b.members || b.census - a.census);
  return found.slice(0, MATCHES_SHOWN).map(([, area]) => area);
}

function searchBox(id, label, choose) {
  const listId = id === "search" ? "matches" : `${id}-matches`;
  let matches = [],
    active = 0;
  const list = h("ul", { id: listId, role: "listbox", "aria-label": label, hidden: "" });
  const input = h("input", {
    id,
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
    choose(area);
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
    list.replaceChildren(...(matches.length ? matches.map(option) : [h("li", { role: "status" }, t("noMatch"))]));
    input.setAttribute("aria-expanded", String(visible));
    input.setAttribute("aria-activedescendant", visible && matches.length ? `${listId}-${active}` : "");
  };
  const find = () => {
    [matches, active] = [findAreas(input.value), 0];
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
  return h("div", { class: "search", role: "search" }, input, list);
}
