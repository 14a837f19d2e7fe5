// The frame around the pages, and which page an address means.

import { choice, path, placeHash, readPlacePath, rememberScroll, shown } from "./address.js";
import { finishDrawing, keepingFocus, settled } from "./card.js";
import { subject } from "./csv.js";
import { site } from "./data.js";
import { h } from "./dom.js";
import { placeAt } from "./find.js";
import { releaseName } from "./labels.js";
import { reader, setLanguage, t } from "./language.js";
import { present } from "./lists.js";
import { loadSite } from "./load.js";
import { overviewPage, rankingPage } from "./overview.js";
import { placePage } from "./place.js";
import { searchBox } from "./search.js";
import { trustPage } from "./trust.js";

const main = document.querySelector("main");
const PAGES = new Map(Object.entries({ "#/": overviewPage, "#/ranking": rankingPage, "#/trust": trustPage }));
/** The language that the reader asked for, if any. It stays through Back, and goes with every address. */
let asked = new URLSearchParams(location.search).get("lang");
let visits = 0;

function applyLanguage() {
  setLanguage(asked, navigator.languages);
  document.documentElement.lang = reader.locale;
}

function drawFrame() {
  const other = reader.language === "pt" ? "en" : "pt";
  const switchLanguage = () => {
    asked = other;
    applyLanguage();
    keepingFocus(drawFrame);
    showPage();
  };
  const links = [t("overview"), t("ranking"), t("trust")].map((text, i) =>
    h("a", { href: [...PAGES.keys()][i] }, text),
  );
  const bar = h(
    "div",
    { class: "bar" },
    h("a", { class: "brand", href: "#/" }, "Coorte"),
    h("nav", { "aria-label": t("pages") }, links),
    searchBox("search", t("search"), (place) => {
      rememberScroll();
      location.hash = placeHash(place);
    }),
    h("button", { id: "language", name: "language", lang: other, onclick: switchLanguage }, t("otherLanguage")),
  );
  const banner = site.dataset.is_synthetic && h("p", { id: "synthetic" }, t("syntheticBanner"));
  document.querySelector("header").replaceChildren(...present([bar, banner]));
  const made = t("footer", { name: site.dataset.name, version: site.dataset.coorte_version });
  document.querySelector("footer").textContent = present([releaseName(), made]).join(". ");
}

function message(title, text) {
  return [h("h1", { tabindex: -1 }, title), h("p", {}, text), h("a", { href: "#/" }, t("overview"))];
}

async function pageFor(route) {
  const named = readPlacePath(route.slice(2));
  subject.place = named && placeAt(named);
  if (PAGES.has(route)) return PAGES.get(route)();
  if (!named) return message(t("noPage"), t("unknownAddress"));
  return subject.place ? placePage(subject.place) : message(t("noMatch"), t("unknownCode", named));
}

function failure(error) {
  console.error(error);
  return message(t("failedTitle"), t("failed"));
}

/** A page that is drawn again stays where it is. One that is arrived at goes where it was left, or where its link says. */
async function showPage({ isArrival = false, moveFocus = false } = {}) {
  const visit = ++visits;
  const route = path();
  const scroll = isArrival ? history.state?.scroll : scrollY;
  if (asked) history.replaceState(history.state, "", `?lang=${reader.language}${location.hash}`);
  shown.hash = location.hash;
  main.setAttribute("aria-busy", "true");
  const content = await pageFor(route).catch(failure);
  if (visit !== visits) return;
  keepingFocus(() => main.replaceChildren(...present(content)));
  finishDrawing();
  const title = main.querySelector("h1");
  document.title = `${title.textContent} · Coorte`;
  for (const link of document.querySelectorAll("header nav a")) {
    link.ariaCurrent = link.getAttribute("href") === route ? "page" : null;
  }
  if (moveFocus) title.focus({ preventScroll: true });
  scrollTo(0, scroll ?? 0);
  await settled();
  if (visit !== visits) return;
  if (scroll) scrollTo(0, scroll);
  else if (scroll == null && choice("at")) document.getElementById(choice("at"))?.scrollIntoView();
  // The map is painted in the next frame.
  requestAnimationFrame(() =>
    setTimeout(() => {
      if (visit !== visits) return;
      main.dataset.shown = route;
      main.removeAttribute("aria-busy");
    }),
  );
}

function start() {
  drawFrame();
  history.scrollRestoration = "manual";
  // Back gives no hashchange between two addresses that differ in their language too.
  for (const type of ["popstate", "hashchange"]) {
    addEventListener(type, () => shown.hash !== location.hash && showPage({ isArrival: true, moveFocus: true }));
  }
  let resting;
  addEventListener("scroll", () => {
    clearTimeout(resting);
    resting = setTimeout(() => main.hasAttribute("aria-busy") || rememberScroll(), 150);
  });
  addEventListener("click", rememberScroll, { capture: true });
  main.addEventListener("chosen", () => showPage());
  showPage({ isArrival: true });
}

applyLanguage();
loadSite().then(start, (error) => main.replaceChildren(...failure(error)));
