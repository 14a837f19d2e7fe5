// A map on a canvas: boundaries where the data set has them, else points.

import { choice, choose } from "./address.js";
import { site } from "./data.js";
import { h, note } from "./dom.js";
import { number, t } from "./language.js";
import { sum } from "./lists.js";
import { load } from "./load.js";

const geometries = new Map();
const shapes = new Map();
const MOST_ZOOM = 64;
const DRAG_PIXELS = 5;

export async function loadBoundaries() {
  if (!site.hasBoundaries || site.topology) return;
  const topology = await load("boundaries");
  if (site.topology) return;
  site.topology = topology;
  for (const geometry of topology.objects.areas.geometries) {
    const area = site.byCode.get(geometry.id);
    geometries.set(area, [...(geometries.get(area) ?? []), geometry]);
  }
}

const geometriesOf = (areas) => ({
  type: "GeometryCollection",
  geometries: areas.flatMap((area) => geometries.get(area) ?? []),
});

function pathOf(lines) {
  const path = new Path2D();
  for (const line of lines) line.forEach(([x, y], i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
  return path;
}

function boxOf(points) {
  const box = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  for (const [x, y] of points) {
    box.west = Math.min(box.west, x);
    box.east = Math.max(box.east, x);
    box.south = Math.min(box.south, y);
    box.north = Math.max(box.north, y);
  }
  return box;
}

/** An area's outline in degrees, if it has one, and its box. */
function shapeOf(area) {
  if (shapes.has(area)) return shapes.get(area);
  if (!geometries.has(area)) return { box: boxOf([[area.longitude, area.latitude]]) };
  const polygons = topojson
    .feature(site.topology, geometriesOf([area]))
    .features.flatMap((feature) => feature.geometry.coordinates);
  // The box is that of the largest piece, so that a far island does not shrink the map.
  const largest = polygons.reduce((a, b) => (b[0].length > a[0].length ? b : a));
  return shapes.set(area, { path: pathOf(polygons.flat()), box: boxOf(largest[0]) }).get(area);
}

/** From degrees to pixels: equirectangular, true to scale at the middle latitude. `view` is [zoom, longitude, latitude]. */
function fit(box, width, height, view) {
  const [zoom, x, y] = view;
  const squeeze = Math.cos((((box.south + box.north) / 2) * Math.PI) / 180);
  const scale = Math.min(
    (width - 24) / ((box.east - box.west) * squeeze || 0.01),
    (height - 24) / (box.north - box.south || 0.01),
  );
  return new DOMMatrix()
    .translate(width / 2, height / 2)
    .scale(zoom * scale * squeeze, -zoom * scale)
    .translate(-x, -y);
}

const bordersCache = new Map();

function bordersOf(areas) {
  const key = `${areas[0].position} ${areas.length} ${sum(areas.map((area) => area.position))}`;
  const parent = (geometry) => site.byCode.get(geometry.id).parent;
  if (!bordersCache.has(key)) {
    const mesh = topojson.mesh(site.topology, geometriesOf(areas), (a, b) => a === b || parent(a) !== parent(b));
    bordersCache.set(key, pathOf(mesh.coordinates));
  }
  return bordersCache.get(key);
}

/** Paints the map, and returns a function that finds the area at a pixel. */
function paintMap(canvas, matrix, zoom, areas, { colorOf, marked }) {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const context = canvas.getContext("2d");
  const [near, far] = [
    [-width / 4, -height / 4],
    [1.25 * width, 1.25 * height],
  ].map(([x, y]) => matrix.inverse().transformPoint({ x, y }));
  const isInView = ({ box }) => box.east > near.x && box.west < far.x && box.north > far.y && box.south < near.y;
  const drawn = areas.filter((area) => geometries.has(area));
  const polygons = drawn.filter((area) => isInView(shapeOf(area)));
  const outline = (path, color, pixels) => {
    Object.assign(context, { strokeStyle: color, lineWidth: pixels / -matrix.d, lineJoin: "round" });
    context.stroke(path);
  };

  context.setTransform(new DOMMatrix().scale(devicePixelRatio).multiply(matrix));
  for (const area of polygons) {
    context.fillStyle = colorOf(area);
    context.fill(shapeOf(area).path, "evenodd");
    if (polygons.length < 1000) outline(shapeOf(area).path, "#fff", 0.5);
  }
  if (drawn.length) outline(bordersOf(drawn), "#3a4651", 0.9);
  if (geometries.has(marked)) {
    outline(shapeOf(marked).path, "#fff", 6);
    outline(shapeOf(marked).path, "#000", 2);
  }

  context.setTransform(new DOMMatrix().scale(devicePixelRatio));
  const radius = Math.max(1, Math.min(8, (zoom * width) / Math.sqrt(areas.length) / 6));
  const dots = areas
    .filter((area) => !geometries.has(area))
    .map((area) => ({ area, x: matrix.a * area.longitude + matrix.e, y: matrix.d * area.latitude + matrix.f }));
  for (const { area, x, y } of dots) {
    Object.assign(context, {
      fillStyle: colorOf(area),
      strokeStyle: area === marked ? "#000" : "#55606b",
      lineWidth: area === marked ? 3 : 0.5,
    });
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    if (radius > 2 || area === marked) context.stroke();
  }

  context.resetTransform();
  return (x, y) => {
    const distance = (dot) => Math.hypot(dot.x - x, dot.y - y);
    const [nearest] = dots.filter((dot) => distance(dot) < radius + 4).sort((a, b) => distance(a) - distance(b));
    const place = matrix.inverse().transformPoint({ x, y });
    return (
      nearest?.area ?? polygons.find((area) => context.isPointInPath(shapeOf(area).path, place.x, place.y, "evenodd"))
    );
  };
}

/**
 * A map of those of `candidates` that have a place on one, which the reader can zoom and drag; null if none has.
 * `style` has `title`, `hint`, `marked`, and functions of an area: `colorOf`, `describe` and `pick`.
 */
export function map(candidates, style) {
  const areas = candidates.filter((area) => geometries.has(area) || (area.longitude != null && area.latitude != null));
  if (!areas.length) return null;
  const box = boxOf(
    areas.map(shapeOf).flatMap(({ box }) => [
      [box.west, box.south],
      [box.east, box.north],
    ]),
  );
  const middle = ({ west, east, south, north }) => [(west + east) / 2, (south + north) / 2];
  const within = (value, low, high) => Math.min(Math.max(value, low), high);
  const whole = [1, ...middle(box)];
  const allowed = (/** @type {number[]} */ [zoom, x, y]) =>
    zoom > 1 && Number.isFinite(x + y)
      ? [Math.min(zoom, MOST_ZOOM), within(x, box.west, box.east), within(y, box.south, box.north)]
      : whole;
  let view = allowed((choice("zoom") ?? "1").split(",").map(Number));

  const canvas = h("canvas", { role: "img", "aria-label": style.title, tabindex: 0 });
  const hint = h("p", { class: "hint" }, style.hint);
  const matrix = () => fit(box, canvas.clientWidth, canvas.clientHeight, view);
  let [areaAt, frame, grip] = [null, 0, null];
  const paint = () => {
    // Unzoomed, a finger on the map scrolls the page.
    canvas.style.touchAction = view === whole ? "" : "none";
    areaAt = paintMap(canvas, matrix(), view[0], areas, style);
  };
  const move = (to) => {
    view = allowed(to);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(paint);
  };
  const keep = () => choose({ zoom: view === whole ? null : view.map((value) => Number(value.toFixed(3))).join(",") });
  const zoomBy = (factor) => {
    const [x, y] = view === whole && areas.includes(style.marked) ? middle(shapeOf(style.marked).box) : view.slice(1);
    move([view[0] * factor, x, y]);
    keep();
  };
  const panBy = (right, down, [zoom, x, y] = view) => move([zoom, x + right / matrix().a, y + down / matrix().d]);

  canvas.addEventListener("pointerdown", ({ clientX: x, clientY: y }) => (grip = { x, y, view, hasMoved: false }));
  canvas.addEventListener("pointermove", (event) => {
    if (event.buttons && grip && view !== whole) {
      const [right, down] = [grip.x - event.clientX, grip.y - event.clientY];
      grip.hasMoved ||= Math.hypot(right, down) > DRAG_PIXELS;
      if (!grip.hasMoved) return;
      canvas.setPointerCapture(event.pointerId);
      return panBy(right, down, grip.view);
    }
    const area = areaAt?.(event.offsetX, event.offsetY);
    canvas.style.cursor = area ? "pointer" : "";
    hint.textContent = area ? style.describe(area) : style.hint;
  });
  canvas.addEventListener("pointerup", () => grip?.hasMoved && keep());
  canvas.addEventListener("click", (event) => {
    const area = !grip?.hasMoved && areaAt?.(event.offsetX, event.offsetY);
    if (area) style.pick(area, canvas);
  });
  canvas.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-60, 0], ArrowRight: [60, 0], ArrowUp: [0, -60], ArrowDown: [0, 60] }[event.key];
    if (!step || view === whole) return;
    event.preventDefault();
    panBy(step[0], step[1]);
  });
  canvas.addEventListener("keyup", (event) => event.key.startsWith("Arrow") && keep());
  const observer = new ResizeObserver(() => {
    if (!canvas.isConnected) observer.disconnect();
    else if (canvas.clientWidth) paint();
  });
  observer.observe(canvas);

  const button = (name, sign, factor) =>
    h("button", { name, "aria-label": t(name), onclick: () => zoomBy(factor) }, sign);
  const missing = candidates.length - areas.length;
  return [
    h(
      "div",
      { class: "map" },
      canvas,
      h("div", { class: "zoom" }, button("zoomIn", "+", 2), button("zoomOut", "−", 0.5)),
    ),
    hint,
    missing && note(t("notOnMap", { count: number(missing) })),
  ];
}
