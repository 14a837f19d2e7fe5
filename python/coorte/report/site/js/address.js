// The address: a page, and after it the reader's choices, as in #/area/2312908?year=2035&open=fpm.

/** The page's part of an address, and its choices. */
function split(hash) {
  const [, path, query] = /^#?([^?]*)\??(.*)$/s.exec(hash);
  return { path: `#${path.replace(/\/+$/, "") || "/"}`, choices: new URLSearchParams(query) };
}

export const path = () => split(location.hash).path;
export const choice = (name) => split(location.hash).choices.get(name);

/** This page's address with some choices changed. Null drops one. */
export function hashWith(changes) {
  const { path, choices } = split(location.hash);
  for (const [name, value] of Object.entries(changes)) {
    if (value == null || value === "") choices.delete(name);
    else choices.set(name, value);
  }
  const query = String(choices).replaceAll("%2C", ",").replaceAll("%2F", "/");
  return query ? `${path}?${query}` : path;
}

/** The address that the page last drew or wrote. Any other was reached by a link, Back or Forward. */
export const shown = { hash: null };

/** A choice replaces the entry in the history, unless it is a step that Back should undo. */
export function choose(changes, { isStep = false } = {}) {
  const hash = hashWith(changes);
  rememberScroll();
  if (isStep) history.pushState(history.state, "", hash);
  else history.replaceState(history.state, "", hash);
  shown.hash = location.hash;
}

export function rememberScroll() {
  if (shown.hash === location.hash && history.state?.scroll !== scrollY) history.replaceState({ scroll: scrollY }, "");
}

export const openFolds = () => choice("open")?.split(",") ?? [];

export const placePath = ({ grouping, code }) =>
  `${grouping ? `group/${encodeURIComponent(grouping)}` : "area"}/${encodeURIComponent(code)}`;
export const placeHash = (place) => `#/${placePath(place)}`;

/** The grouping, if any, and the code in what `placePath` gave. Null for any other text. */
export function readPlacePath(text) {
  const [found, ...parts] = /^(?:area|group\/([^/]+))\/(.+)/.exec(text ?? "") ?? [];
  // Unlike decodeURIComponent, this takes a stray percent sign.
  const [grouping, code] = parts.map((part) => part && new URLSearchParams(`part=${part}`).get("part"));
  return found ? { grouping, code } : null;
}
