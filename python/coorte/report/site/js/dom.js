// Builds elements. Text only ever becomes a text node, so a name cannot become markup.

function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.assign(element.style, value);
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter(Boolean);
const note = (text) => text && h("p", { class: "note" }, text);
const areaHash = ({ grouping, code }) =>
  `#/${grouping ? `group/${encodeURIComponent(grouping)}` : "area"}/${encodeURIComponent(code)}`;
const areaLink = (area, text = area.name) => h("a", { href: areaHash(area) }, text);
const card = (id, title, ...body) => h("section", { id, class: "card" }, h("h2", {}, title), body);
const grid = (...cards) => h("div", { class: "grid" }, cards);

function wide(element) {
  element?.classList.add("wide");
  return element;
}

/** The cards that there are, without a gap in the last row. */
function evenly(cards) {
  const shown = present(cards);
  if (shown.length % 2) wide(shown.at(-1));
  return shown;
}

function figure(id, label, value, detail) {
  return h("div", { id, class: "figure" }, h("span", {}, label), h("strong", {}, value), h("small", {}, detail));
}

/** A list to choose from, and under it `draw(value)` for the choice. `options` are [value, label]. */
function chooser(label, options, draw, initial = options[0][0]) {
  const body = h("div", {}, draw(initial));
  const select = h(
    "select",
    {},
    options.map(([value, text]) => h("option", { selected: value === initial }, text)),
  );
  select.addEventListener("change", async () => {
    const chosen = select.selectedIndex;
    const content = await draw(options[chosen][0]);
    if (chosen !== select.selectedIndex) return;
    body.replaceChildren(...present([content]));
    drawCharts();
  });
  return [options.length > 1 && h("label", { class: "choice" }, label, select), body];
}
