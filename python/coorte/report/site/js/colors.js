// The colours of maps: ColorBrewer's orange to purple and its blues, safe for colour-blind readers.

import { h } from "./dom.js";
import { ascending, distinct } from "./lists.js";

export const DIVERGING = ["#b35806", "#f1a340", "#fee0b6", "#ececec", "#c4c0e0", "#8f82bd", "#542788"];
const SEQUENTIAL = ["#e3eef9", "#c6dbef", "#9ecae1", "#6baed6", "#3182bd", "#08519c"];
const NO_VALUE = "#9aa3ab";
const GROWTH_BREAKS = [-1, -0.5, -0.1, 0.1, 0.5, 1];

const scale = (breaks, colors) => ({
  breaks,
  colors,
  colorOf: (value) => (value == null ? NO_VALUE : colors[breaks.filter((limit) => value >= limit).length]),
});
const quantile = (sorted, part) => sorted[Math.floor(part * sorted.length)];

export const growthScale = scale(GROWTH_BREAKS, DIVERGING);

/** Around zero, out to a round figure that about one value in seven passes. */
export function changeScale(values) {
  const far = Number((quantile(values.map(Math.abs).sort(ascending), 0.85) || 1).toPrecision(1));
  return scale(
    GROWTH_BREAKS.map((limit) => limit * Math.max(far, 1)),
    DIVERGING,
  );
}

/** Classes between round figures, each of about as many different values: most places may share one. */
export function quantileScale(values) {
  const sorted = distinct(values).sort(ascending);
  const step = 10 ** Math.floor(Math.log10((quantile(sorted, 0.6) - quantile(sorted, 0.4) || 1) / 2));
  const round = (value) => Number((Math.round(value / step) * step).toPrecision(value < 3000 ? 4 : 2));
  const cuts = SEQUENTIAL.slice(1).map((_, i) => round(quantile(sorted, (i + 1) / SEQUENTIAL.length)));
  const breaks = distinct(cuts).filter((cut) => cut > sorted[0]);
  const shade = (i) => SEQUENTIAL[Math.round((i * (SEQUENTIAL.length - 1)) / (breaks.length || 1))];
  return scale(
    breaks,
    [0, ...breaks].map((_, i) => shade(i)),
  );
}

export function scaleKey({ breaks, colors }, format) {
  const box = (background, i) =>
    h("span", {}, h("i", { style: { background } }), i > 0 && h("b", {}, format(breaks[i - 1])));
  return h("div", { class: "scale" }, colors.map(box));
}
