// Cards, and the folds and controls in them, whose state is in the address.

import { choice, choose, hashWith, openFolds } from "./address.js";
import { drawCharts } from "./canvas.js";
import { h, note } from "./dom.js";
import { UNTESTED } from "./labels.js";
import { t } from "./language.js";
import { distinct, present } from "./lists.js";

const pending = new Set();
const latest = new WeakMap();

/** Waits for every part that is loading. */
export async function settled() {
  while (pending.size) await Promise.all(pending);
}

/** To be called once new content is in the page. */
export function finishDrawing() {
  drawCharts();
  for (const mark of document.querySelectorAll("main .card > .untested")) {
    const texts = [...mark.parentElement.children].filter((other) => other !== mark).map((other) => other.textContent);
    mark.toggleAttribute("hidden", !texts.join("").includes(UNTESTED));
  }
}

/** Runs `replace`, and gives the focus back to the control of the same name. */
export function keepingFocus(replace) {
  const name = document.activeElement?.getAttribute("name");
  replace();
  if (name && document.activeElement === document.body)
    document.getElementsByName(name)[0]?.focus({ preventScroll: true });
}

/** Puts what `draw` gives or promises in an element. If that fails, the element says so. */
function fill(element, draw) {
  const turn = {};
  latest.set(element, turn);
  const show = (content) => {
    if (latest.get(element) !== turn) return;
    keepingFocus(() => element.replaceChildren(...present([content])));
    if (element.isConnected) finishDrawing();
  };
  const fail = (error) => {
    console.error(error);
    const again = h("button", { onclick: () => fill(element, draw) }, t("tryAgain"));
    show(h("p", { class: "caution failed", role: "alert" }, t("partFailed"), " ", again));
  };
  try {
    const content = draw();
    if (!(content instanceof Promise)) return show(content);
    const shown = content.then(show, fail).finally(() => pending.delete(shown));
    pending.add(shown);
  } catch (error) {
    fail(error);
  }
}

/** Content that is drawn only once the reader opens it. */
export function fold(name, summary, draw) {
  const body = h("div");
  const isOpen = openFolds().includes(name);
  const element = h("details", { "data-fold": name, open: isOpen && "" }, h("summary", {}, summary), body);
  if (isOpen) fill(body, draw);
  element.addEventListener("toggle", () => {
    if (!element.isConnected || element.open === openFolds().includes(name)) return;
    const others = openFolds().filter((other) => other !== name);
    choose({ open: (element.open ? [...others, name] : others).join(",") });
    if (element.open) fill(body, draw);
  });
  return element;
}

/** Records choices, and has the card that holds `control` drawn again, or the page if it is in no card. */
export function chosen(control, changes, options = {}) {
  choose(changes, options);
  control.dispatchEvent(new Event("chosen", { bubbles: true }));
}

/**
 * A list to choose from, and the `value` that the address or else `fallback` picks. `options` are [value, text].
 * A new choice drops those that `resets` names.
 */
export function picker(name, label, options, fallback = options[0]?.[0], resets = []) {
  const [value] = options.find(([option]) => String(option) === choice(name)) ?? [fallback];
  const select = h(
    "select",
    {
      name,
      onchange: () =>
        chosen(select, { [name]: select.value, ...Object.fromEntries(resets.map((other) => [other, null])) }),
    },
    options.map(([option, text]) => h("option", { value: option, selected: option === value }, text)),
  );
  return { value, control: options.length > 1 && h("label", { class: "choice" }, label, select) };
}

/** A link to the page as it is set, or to one card of it. A click copies it. */
export function shareLink(id = null, title = "") {
  const hash = () => hashWith({ at: id, open: distinct(present([openFolds(), id])).join(",") });
  const label = t(id ? "link" : "copyLink");
  const point = () => (link.href = hash());
  const copy = async (event) => {
    event.preventDefault();
    point();
    try {
      await navigator.clipboard.writeText(link.href);
      link.textContent = t("copied");
    } catch {
      choose({ at: id });
      link.textContent = t("inAddressBar");
    }
    setTimeout(() => (link.textContent = label), 4000);
  };
  const attributes = {
    class: "share",
    href: hash(),
    title: title && `${t("copyLink")}: ${title}`,
    "aria-live": "polite",
  };
  const link = h("a", { ...attributes, onpointerdown: point, onfocus: point, onclick: copy }, label);
  return link;
}

/**
 * @typedef {object} Content
 * @property {any} [controls]
 * @property {any} [lead] The answer, in sentences.
 * @property {() => any} [body] Its charts and tables, which a phone folds away.
 * @property {any[]} [notes] How it was reached, which is always folded away.
 */

/**
 * A card of method shows only its title until it is opened.
 * @param {() => Content | Promise<Content>} draw
 */
export function card(id, title, draw, { isMethod = false, isWide = false, isBrief = onPhone() } = {}) {
  const laidOut = (/** @type {Content} */ { controls = [], lead = [], body, notes = [] }) => {
    const [inputs, sentences, remarks] = [controls, lead, notes].map((items) => present([items]));
    const rest = () => [body?.(), remarks.length && fold(`${id}-notes`, t("aboutFigures"), () => remarks.map(note))];
    const bar = h("div", { class: "controls" }, inputs);
    // After a choice its list has the focus again, and a screen reader then reads the new answer.
    if (sentences.length)
      bar.querySelectorAll("select").forEach((one) => one.setAttribute("aria-describedby", `${id}-answer`));
    return [
      inputs.length && bar,
      sentences.length && h("p", { id: `${id}-answer`, class: "lead" }, sentences.join(" ")),
      isBrief && !isMethod && body && sentences.length ? fold(id, t("seeMore"), rest) : rest(),
    ];
  };
  const content = () => {
    const drawn = draw();
    return drawn instanceof Promise ? drawn.then(laidOut) : laidOut(drawn);
  };
  const inside = h("div");
  const filled = () => (fill(inside, content), inside);
  const heading = h("h2", {}, title);
  const onchosen = (event) => {
    event.stopPropagation();
    filled();
  };
  return h(
    "section",
    { id, class: present(["card", isMethod && "method", (isWide || isMethod) && "wide"]).join(" "), onchosen },
    isMethod ? fold(id, heading, filled) : [heading, filled()],
    h("p", { class: "note untested", hidden: "" }, t("untested")),
    shareLink(id, title),
  );
}

const onPhone = () => matchMedia("screen and (max-width: 820px)").matches;

/** The cards that there are, without a gap in the last row. */
export function evenly(cards) {
  const shown = present(cards);
  if (shown.length % 2) shown.at(-1).classList.add("wide");
  return shown;
}
