// The frame around the pages, and which page an address means.

const main = document.querySelector("main");
let visits = 0;

function drawFrame() {
  const other = language === "pt" ? "en" : "pt";
  const switchLanguage = () => {
    history.replaceState(null, "", `?lang=${other}${location.hash}`);
    setLanguage(other);
    drawFrame();
    document.querySelector("#language").focus();
    showPage();
  };
  document
    .querySelector("header")
    .replaceChildren(
      ...present([
        h(
          "div",
          { class: "bar" },
          h("a", { class: "brand", href: "#/" }, "Coorte"),
          h("nav", {}, h("a", { href: "#/" }, t("overview")), h("a", { href: "#/trust" }, t("trust"))),
          searchBox("search", t("search"), (area) => (location.hash = areaHash(area))),
          h("button", { id: "language", lang: other, onclick: switchLanguage }, t("otherLanguage")),
        ),
        site.dataset.is_synthetic && h("p", { id: "synthetic" }, t("syntheticBanner")),
      ]),
    );
  document.querySelector("footer").textContent = t("footer", {
    name: site.dataset.name,
    version: site.dataset.coorte_version,
  });
}

function message(title, text) {
  return [h("h1", { tabindex: -1 }, title), h("p", {}, text)];
}

function pageFor(hash) {
  if (hash === "#/trust") return trustPage();
  const [, grouping, code] = (/^#\/(?:area|group\/([^/]*))\/(.*)/.exec(hash) ?? []).map(
    (part) => part && new URLSearchParams(`part=${part}`).get("part"),
  );
  if (code === undefined) return overviewPage();
  const place = grouping
    ? site.groups.find((group) => group.grouping === grouping && group.code === code)
    : site.byCode.get(code);
  if (!place) return message(t("noMatch"), t("unknownCode", { code }));
  return grouping ? groupPage(place) : areaPage(place);
}

function failure(error) {
  console.error(error);
  return message(t("failedTitle"), t("failed"));
}

async function showPage({ moveFocus } = {}) {
  const visit = ++visits;
  const hash = location.hash || "#/";
  main.setAttribute("aria-busy", "true");
  const content = await Promise.resolve(hash).then(pageFor).catch(failure);
  if (visit !== visits) return;
  main.replaceChildren(...present(content));
  drawCharts();
  const title = main.querySelector("h1");
  document.title = `${title.textContent} · Coorte`;
  for (const link of document.querySelectorAll("header nav a")) link.ariaCurrent = link.hash === hash ? "page" : null;
  if (moveFocus) {
    title.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  // The map is painted in the next frame.
  requestAnimationFrame(() =>
    setTimeout(() => {
      if (visit !== visits) return;
      main.dataset.shown = hash;
      main.removeAttribute("aria-busy");
    }),
  );
}

setLanguage(new URLSearchParams(location.search).get("lang"));
loadSite().then(
  () => {
    drawFrame();
    addEventListener("hashchange", () => showPage({ moveFocus: true }));
    showPage();
  },
  (error) => main.replaceChildren(...failure(error)),
);
