// The map of growth, on a canvas: boundaries where the data set has them, else points.

// ColorBrewer's orange to purple, safe for colour-blind readers.
const GROWTH_BREAKS = [-1, -0.5, -0.1, 0.1, 0.5, 1];
const GROWTH_COLORS = ["#b35806", "#f1a340", "#fee0b6", "#ececec", "#c4c0e0", "#8f82bd", "#542788"];
const NO_GROWTH_COLOR = "#9aa3ab";

function growthColor(growth) {
  return growth == null ? NO_GROWTH_COLOR : GROWTH_COLORS[GROWTH_BREAKS.filter((limit) => growth >= limit).length];
}

async function loadBoundaries() {
  if (!site.hasBoundaries || site.topology) return;
  site.topology = await load("boundaries");
  for (const geometry of site.topology.objects.areas.geometries)
    (site.byCode.get(geometry.id).geometries ??= []).push(geometry);
}

const geometriesOf = (areas) => ({
  type: "GeometryCollection",
  geometries: areas.flatMap((area) => area.geometries ?? []),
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
  if (area.shape) return area.shape;
  if (!area.geometries) return { box: boxOf([[area.longitude, area.latitude]]) };
  const polygons = topojson
    .feature(site.topology, geometriesOf([area]))
    .features.flatMap((feature) => feature.geometry.coordinates);
  // The box is that of the largest piece, so that a far island does not shrink the map.
  const largest = polygons.reduce((a, b) => (b[0].length > a[0].length ? b : a));
  return (area.shape = { path: pathOf(polygons.flat()), box: boxOf(largest[0]) });
}

/** From degrees to pixels: equirectangular, true to scale at the middle latitude. */
function fit(areas, width, height) {
  const box = boxOf(
    areas.map(shapeOf).flatMap(({ box }) => [
      [box.west, box.south],
      [box.east, box.north],
    ]),
  );
  const [x, y] = [(box.west + box.east) / 2, (box.south + box.north) / 2];
  const squeeze = Math.cos((y * Math.PI) / 180);
  const scale = Math.min(
    (width - 32) / ((box.east - box.west) * squeeze || 0.01),
    (height - 32) / (box.north - box.south || 0.01),
  );
  return new DOMMatrix()
    .translate(width / 2, height / 2)
    .scale(scale * squeeze, -scale)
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
function paintMap(canvas, areas, chosen) {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const context = canvas.getContext("2d");
  const matrix = fit(areas, width, height);
  const [polygons, points] = [areas.filter((area) => area.geometries), areas.filter((area) => !area.geometries)];
  const outline = (path, color, pixels) => {
    Object.assign(context, { strokeStyle: color, lineWidth: pixels / -matrix.d, lineJoin: "round" });
    context.stroke(path);
  };

  context.setTransform(new DOMMatrix().scale(devicePixelRatio).multiply(matrix));
  for (const area of polygons) {
    context.fillStyle = growthColor(area.growth);
    context.fill(area.shape.path, "evenodd");
    if (polygons.length < 1000) outline(area.shape.path, "#fff", 0.5);
  }
  if (polygons.length) outline(bordersOf(polygons), "#3a4651", 0.9);
  if (chosen?.geometries) {
    outline(chosen.shape.path, "#fff", 6);
    outline(chosen.shape.path, "#000", 2);
  }

  context.setTransform(new DOMMatrix().scale(devicePixelRatio));
  const radius = Math.max(1, Math.min(8, width / Math.sqrt(areas.length) / 6));
  const dots = points.map((area) => ({
    area,
    x: matrix.a * area.longitude + matrix.e,
    y: matrix.d * area.latitude + matrix.f,
  }));
  for (const { area, x, y } of dots) {
    Object.assign(context, {
      fillStyle: growthColor(area.growth),
      strokeStyle: area === chosen ? "#000" : "#55606b",
      lineWidth: area === chosen ? 3 : 0.5,
    });
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    if (radius > 2 || area === chosen) context.stroke();
  }

  context.resetTransform();
  return (x, y) => {
    const distance = (dot) => Math.hypot(dot.x - x, dot.y - y);
    const [nearest] = dots.filter((dot) => distance(dot) < radius + 4).sort((a, b) => distance(a) - distance(b));
    const place = matrix.inverse().transformPoint({ x, y });
    return (
      nearest?.area ?? polygons.find((area) => context.isPointInPath(area.shape.path, place.x, place.y, "evenodd"))
    );
  };
}

function mapCard(candidates, chosen) {
  const areas = candidates.filter((area) => area.geometries || (area.longitude != null && area.latitude != null));
  const projected = areas.find((area) => area.growth != null);
  if (!projected) return null;
  const title = t("mapTitle", { first: projected.firstYear, last: projected.lastYear });
  const canvas = h("canvas", { role: "img", "aria-label": title });
  const hint = h("p", { class: "hint" }, t("mapHint"));
  let areaAt = () => null;
  canvas.addEventListener("pointermove", (event) => {
    const area = areaAt(event.offsetX, event.offsetY);
    canvas.style.cursor = area ? "pointer" : "";
    hint.textContent = area
      ? `${areaName(area)}: ${t("perYear", { rate: signedPercent(area.growth, 2) })}`
      : t("mapHint");
  });
  canvas.addEventListener("click", (event) => {
    const area = areaAt(event.offsetX, event.offsetY);
    if (area) location.hash = areaHash(area);
  });
  const observer = new ResizeObserver(() => {
    if (canvas.isConnected) areaAt = paintMap(canvas, areas, chosen);
    else observer.disconnect();
  });
  observer.observe(canvas);
  const scale = GROWTH_COLORS.map((background, i) =>
    h("span", {}, h("i", { style: { background } }), i > 0 && h("b", {}, signedPercent(GROWTH_BREAKS[i - 1]))),
  );
  const missing = candidates.length - areas.length;
  return card(
    "map",
    title,
    h("div", { class: "scale" }, scale),
    canvas,
    hint,
    missing && note(t("notOnMap", { count: number(missing) })),
  );
}
