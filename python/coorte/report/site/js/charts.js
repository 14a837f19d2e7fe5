// Charts. A series is {label, points: [[x, y]], color}, with any option of a Chart.js data set.

import { plot } from "./canvas.js";
import { fold } from "./card.js";
import { downloadButton } from "./csv.js";
import { site } from "./data.js";
import { h, list, note } from "./dom.js";
import { yearName } from "./labels.js";
import { number, t, tick } from "./language.js";
import { ascending, distinct, present } from "./lists.js";
import { table, yearColumn } from "./table.js";

// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes and markers differ too.
export const BLUE = "#0072b2";
export const ORANGE = "#e69f00";
export const GREEN = "#009e73";
export const RED = "#d55e00";
export const PINK = "#cc79a7";
export const SKY = "#56b4e9";
export const INK = "#1c2733";
export const GREY = "#76828e";
export const PALETTE = [BLUE, RED, GREEN, ORANGE, PINK, SKY, INK];
export const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
export const DOTS = { showLine: false, pointRadius: 4.5, order: -1 };
export const SQUARES = { ...DOTS, color: INK, pointStyle: "rect" };

/** The two edges of an interval, with the space between them filled. */
export function intervalSeries(level, lower, upper) {
  const label = t("interval", { level });
  const edge = { color: level === 80 ? "#0072b240" : "#0072b21f", borderWidth: 0, order: 2 };
  return [
    { ...edge, label: t("lowEnd", { label }), points: [...lower], legend: false },
    { ...edge, label: t("highEnd", { label }), points: [...upper], legend: label, fill: "-1" },
  ];
}

export function legend(series, type = "line") {
  const key = ({ color, showLine, pointStyle, borderDash = [], fill, isBar = type === "bar" }) => {
    if (showLine === false) return h("i", { class: pointStyle ?? "circle", style: { background: color } });
    if (fill || isBar) return h("i", { class: "box", style: { background: color } });
    const [on, off] = borderDash;
    return h("i", {
      style: {
        background: on ? `repeating-linear-gradient(90deg, ${color} 0 ${on}px, transparent 0 ${on + off}px)` : color,
      },
    });
  };
  const entries = series.filter((one) => one.legend !== false);
  const items = entries.map((one) => h("span", {}, key(one), one.legend ?? one.label));
  return entries.length > 1 && list(items, { class: "legend" });
}

/** A chart's figures as a table, for the keyboard and screen readers, and as a download. `contents` may change. */
export function figuresOf(name, contents) {
  const draw = () => {
    const { columns, rows } = contents();
    return table(name, columns, rows, { limit: Infinity, hasDownload: false });
  };
  return h("div", { class: "numbers" }, downloadButton(name, contents), fold(`${name}-figures`, t("seeTable"), draw));
}

/** Years and ages get round ticks, whatever the ends of the axis. */
function roundTicks(axis) {
  const step = [1, 5, 10, 20, 50].find((size) => (axis.max - axis.min) / size <= axis.chart.width / 55) ?? 100;
  axis.ticks = [];
  for (let value = Math.ceil(axis.min / step) * step; value <= axis.max; value += step) axis.ticks.push({ value });
}

/** Shades the years beyond any backtest. */
const UNTESTED_YEARS = {
  id: "untested",
  beforeDraw({ ctx, chartArea: { top, left, right, height }, scales }) {
    if (scales.x.max <= site.lastTestedYear) return;
    const from = Math.max(left, scales.x.getPixelForValue(site.lastTestedYear));
    ctx.save();
    ctx.fillStyle = "#f5f1e8";
    ctx.fillRect(from, top, right - from, height);
    Object.assign(ctx, {
      fillStyle: Chart.defaults.color,
      font: `10px ${Chart.defaults.font.family}`,
      textAlign: "end",
    });
    ctx.fillText(t("untestedShort"), right, top - 4);
    ctx.restore();
  },
};

/** `name` is that of its download. Without an `xTitle`, it is by year. */
export function chart(name, all, { yTitle, unit = yTitle.toLowerCase(), xTitle = "", type = "line", ...rest }) {
  const { digits = 0, zero = false, height } = rest;
  const series = present(all)
    .filter((one) => one.points.some(([, y]) => y != null))
    .map((one, i) =>
      one.color ? one : { color: PALETTE[i % PALETTE.length], borderDash: DASHES[i % DASHES.length], ...one },
    );
  if (!series.length) return note(t("noData"));
  const datasets = series.map(({ points, color, ...options }) => ({
    data: points.map(([x, y]) => ({ x, y })),
    borderColor: color,
    backgroundColor: color,
    borderWidth: type === "bar" ? 0 : 2,
    pointRadius: points.length > 1 ? 0 : 4,
    pointHitRadius: 8,
    clip: 8,
    ...options,
  }));
  const continuous = {
    type: "linear",
    bounds: "data",
    ticks: { callback: String, maxRotation: 0, autoSkip: false },
    afterBuildTicks: roundTicks,
  };
  const x = {
    grid: { display: false },
    title: { display: Boolean(xTitle), text: xTitle },
    ...(type === "line" ? continuous : { ticks: { maxRotation: 0 } }),
  };
  const y = {
    beginAtZero: zero || type === "bar",
    title: { display: true, text: yTitle },
    ticks: { callback: (value, _, ticks) => tick(value, ticks.at(-1).value), maxTicksLimit: 7, maxRotation: 0 },
    border: { display: false },
  };
  const callbacks = {
    title: ([item]) => (xTitle ? String(item.raw.x) : yearName(item.raw.x)),
    label: (item) => `${item.dataset.label}: ${number(item.raw.y, digits)}`,
  };
  const options = {
    scales: { x, y },
    layout: { padding: { top: 14 } },
    interaction: { mode: "nearest", axis: "x", intersect: false },
    plugins: { tooltip: { callbacks } },
  };
  const contents = () => {
    const shown = series.filter((one) => !one.isMarker);
    const rows = distinct(shown.flatMap(({ points }) => points.map(([x]) => x)));
    const columns = shown.map(({ label, points }) => {
      const values = new Map(points);
      return { label, unit, digits, value: (x) => values.get(x) };
    });
    const first = xTitle ? { label: xTitle, text: String } : yearColumn();
    return { columns: [first, ...columns], rows: type === "line" ? rows.sort(ascending) : rows };
  };
  const description = `${yTitle}: ${series.map((one) => one.label).join("; ")}`;
  const config = { type, data: { datasets }, options, plugins: xTitle ? [] : [UNTESTED_YEARS] };
  return [legend(series, type), plot(config, description, height), figuresOf(name, contents)];
}
