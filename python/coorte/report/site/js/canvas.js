// The life of Chart.js's charts in the page.

import { h } from "./dom.js";

Object.assign(Chart.defaults, {
  animation: false,
  maintainAspectRatio: false,
  color: "#44515e",
  borderColor: "#e6eaee",
});
Object.assign(Chart.defaults.font, { family: "system-ui, sans-serif", size: 12 });
Chart.defaults.plugins.legend.display = false;

const undrawn = new WeakMap();

export function plot(config, description, height = 260) {
  const canvas = h("canvas", { role: "img", "aria-label": description });
  undrawn.set(canvas, config);
  return h("div", { class: "plot", style: { height: `${height}px` } }, canvas);
}

/** Chart.js measures its container, so charts wait for this call, made once they are in the page. */
export function drawCharts() {
  for (const drawn of Object.values(Chart.instances)) if (!drawn.canvas.isConnected) drawn.destroy();
  for (const canvas of document.querySelectorAll("canvas")) {
    if (undrawn.has(canvas)) new Chart(canvas, undrawn.get(canvas));
    undrawn.delete(canvas);
  }
}

// Paper is narrower than a screen, and Chart.js would notice only after the page was printed.
matchMedia("print").addEventListener("change", ({ matches: onPaper }) => {
  Chart.defaults.font.size = onPaper ? 9 : 12;
  for (const drawn of Object.values(Chart.instances)) {
    drawn.resize();
    drawn.update();
  }
});
