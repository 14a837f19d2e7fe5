// Charts. A series is {label, points: [[x, y]], color}, with any option of a Chart.js data set.

// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes and markers differ too.
const BLUE = "#0072b2",
  ORANGE = "#e69f00",
  GREEN = "#009e73",
  RED = "#d55e00",
  PINK = "#cc79a7",
  SKY = "#56b4e9",
  INK = "#1c2733",
  GREY = "#76828e";
const PALETTE = [BLUE, RED, GREEN, ORANGE, PINK, SKY, INK];
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
const DOTS = { showLine: false, pointRadius: 4.5, order: -1 };

Object.assign(Chart.defaults, {
  animation: false,
  maintainAspectRatio: false,
  color: "#44515e",
  borderColor: "#e6eaee",
});
Object.assign(Chart.defaults.font, { family: "system-ui, sans-serif", size: 12 });
Chart.defaults.plugins.legend.display = false;

let undrawn = [];

/** Chart.js measures its container, so charts wait for this call, made once they are in the page. */
function drawCharts() {
  for (const drawn of Object.values(Chart.instances)) if (!drawn.canvas.isConnected) drawn.destroy();
  for (const [canvas, config] of undrawn) if (canvas.isConnected) new Chart(canvas, config);
  undrawn = [];
}

// Paper is narrower than a screen, and Chart.js would notice only after the page was printed.
matchMedia("print").addEventListener("change", ({ matches: onPaper }) => {
  Chart.defaults.font.size = onPaper ? 9 : 12;
  for (const drawn of Object.values(Chart.instances)) {
    drawn.resize();
    drawn.update();
  }
});

function plot(config, description, height = 280) {
  const canvas = h("canvas", { role: "img", "aria-label": description });
  undrawn.push([canvas, config]);
  return h("div", { class: "plot", style: { height: `${height}px` } }, canvas);
}

function legend(series, type) {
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
  return (
    entries.length > 1 &&
    h(
      "ul",
      { class: "legend" },
      entries.map((one) => h("li", {}, key(one), one.legend ?? one.label)),
    )
  );
}

/** The chart as a table, for the keyboard, screen readers and the CSV. `series` is a function: a chart may change. */
function figuresTable(series, xTitle, digits) {
  const body = h("div");
  const element = h("details", { "data-figures": "" }, h("summary", {}, t("seeTable")), body);
  const refresh = () => {
    if (!element.open) return;
    const xs = distinct(series().flatMap(({ points }) => points.map(([x]) => x)));
    if (typeof xs[0] === "number") xs.sort(ascending);
    const columns = series().map(({ label, points }) => ({
      label,
      digits,
      value: (x) => points.find((point) => point[0] === x)?.[1],
    }));
    body.replaceChildren(table([{ label: xTitle, text: String }, ...columns], xs, { limit: Infinity, inCsv: false }));
  };
  element.addEventListener("toggle", refresh);
  figuresOf.set(element, () => series().flatMap(({ label, points }) => points.map(([x, y]) => [label, x, y])));
  return { element, refresh };
}

/** Years and ages get round ticks, whatever the ends of the axis. */
function roundTicks(axis) {
  const step = [1, 5, 10, 20, 50].find((size) => (axis.max - axis.min) / size <= axis.chart.width / 55) ?? 100;
  axis.ticks = [];
  for (let value = Math.ceil(axis.min / step) * step; value <= axis.max; value += step) axis.ticks.push({ value });
}

/** Shades the years that are projected. */
function projectedFrom(year) {
  const beforeDraw = ({ ctx, chartArea: { top, right, height }, scales }) => {
    const left = scales.x.getPixelForValue(year);
    ctx.save();
    ctx.fillStyle = "#f2f5f8";
    ctx.fillRect(left, top, right - left, height);
    Object.assign(ctx, { fillStyle: Chart.defaults.color, font: `11px ${Chart.defaults.font.family}` });
    ctx.fillText(t("projection"), left + 6, top + 14);
    ctx.restore();
  };
  return { id: "projected", beforeDraw };
}

function chart(
  all,
  { type = "line", xTitle = t("year"), yTitle, digits = 0, zero = false, across = false, height, baseYear },
) {
  const series = all
    .filter((one) => one && one.points.some(([, y]) => y != null))
    .map((one, i) =>
      one.color ? one : { color: PALETTE[i % PALETTE.length], borderDash: DASHES[i % DASHES.length], ...one },
    );
  if (!series.length) return note(t("noData"));
  const datasets = series.map(({ points, color, ...options }) => ({
    data: points.map(([x, y]) => (across ? { x: y, y: x } : { x, y })),
    borderColor: color,
    backgroundColor: color,
    borderWidth: type === "bar" ? 0 : 2,
    pointRadius: points.length > 1 ? 0 : 4,
    pointHitRadius: 8,
    clip: 8,
    ...options,
  }));
  const categories = { grid: { display: false }, title: { display: !across && xTitle !== t("year"), text: xTitle } };
  const continuous = {
    type: "linear",
    bounds: "data",
    ticks: { callback: String, maxRotation: 0, autoSkip: false },
    afterBuildTicks: roundTicks,
  };
  const x = { ...categories, ...(type === "line" ? continuous : { ticks: { autoSkip: !across, maxRotation: 0 } }) };
  const y = {
    beginAtZero: zero || type === "bar",
    title: { display: true, text: yTitle },
    ticks: { callback: (value, _, ticks) => tick(value, ticks.at(-1).value), maxTicksLimit: 7, maxRotation: 0 },
    border: { display: false },
  };
  if (across)
    x.ticks.callback = function (i) {
      return wrapped(this.getLabelForValue(i), this.chart.width / 15);
    };
  const callbacks = {
    title: ([item]) => String(across ? item.raw.y : item.raw.x),
    label: (item) => `${item.dataset.label}: ${number(across ? item.raw.x : item.raw.y, digits)}`,
  };
  const options = {
    indexAxis: across ? "y" : "x",
    scales: across ? { x: y, y: x } : { x, y },
    interaction: { mode: "nearest", axis: across ? "y" : "x", intersect: false },
    plugins: { tooltip: { callbacks } },
  };
  const description = `${yTitle}: ${series.map((one) => one.label).join("; ")}`;
  return [
    legend(series, type),
    plot(
      { type, data: { datasets }, options, plugins: baseYear ? [projectedFrom(baseYear)] : [] },
      description,
      height,
    ),
    figuresTable(() => series, xTitle, digits).element,
  ];
}

function wrapped(text, width) {
  const lines = [];
  for (const word of text.split(" ")) {
    if (lines.length && lines.at(-1).length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
