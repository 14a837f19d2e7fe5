// Loads the data scripts, each of which calls `receive`.

import { SITE_FILES, detailOf, partOf, setSite, site } from "./data.js";
import { h } from "./dom.js";

const requests = new Map();
const received = new Map();
Object.assign(globalThis, { receive: (name, value) => received.set(name, value) });

export function load(name) {
  const request = (resolve, reject) => {
    const folder = document
      .querySelector("link[rel=stylesheet]")
      .getAttribute("href")
      .replace(/[^/]*$/, "");
    const script = h("script", { src: `${folder}data/${name}.js` });
    script.onload = script.onerror = () => {
      script.remove();
      if (received.has(name)) return resolve(received.get(name));
      requests.delete(name);
      reject(new Error(`data/${name}.js did not load`));
    };
    document.head.append(script);
  };
  if (!requests.has(name)) requests.set(name, new Promise(request));
  return requests.get(name);
}

export async function loadSite() {
  setSite(await Promise.all(SITE_FILES.map(load)));
}

export async function loadDetail(place) {
  return detailOf(place, await load(partOf(place)));
}

/** One series of every place, by position. */
export async function loadRanked(name) {
  return site.ranked.includes(name) ? load(`series-${site.ranked.indexOf(name)}`) : {};
}
