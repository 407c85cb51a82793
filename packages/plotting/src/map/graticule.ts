import { formatLatitude, formatLongitude } from "../scale/format";
import { DEGREE_STEPS, multiples } from "../scale/ticks";
import { element } from "../svg/markup";
import type { Point } from "../svg/path";
import { createPlacement, type Box } from "../svg/placement";
import { FONT_SIZE, text, textBox, type TextStyle } from "../svg/text";
import { goesRound } from "./extent";
import { densify, geoLinesPath } from "./geo-lines";
import { isCylindrical, project, type View } from "./view";

export interface Graticule {
  readonly lines: string;
  readonly labels: string;
  /** The map together with its labels. */
  readonly bounds: Box;
}

interface Label extends Point {
  readonly text: string;
  /** On the map, not beside it. */
  readonly halo?: boolean;
}

export function drawGraticule(view: View): Graticule {
  const { west, east, south, north } = view.extent;
  const style = { size: view.width > 400 ? FONT_SIZE.tick : FONT_SIZE.small };
  const [lonStep, latStep] = steps(view);
  const meridians = multiples([west, east], lonStep);
  const parallels = multiples([south, north], latStep).filter(
    (lat) => Math.abs(lat) < 90 || view.name === "plate-carree",
  );
  const curves = [
    ...meridians.map((lon) => densify([lon, Math.max(south, -89.9)], [lon, Math.min(north, 89.9)])),
    ...parallels.map((lat) => densify([west + 1e-3, lat], [east - 1e-3, lat])),
  ];
  const stroke = { fill: "none", stroke: "#555555", "stroke-opacity": 0.35, "stroke-width": 0.5 };

  const claim = createPlacement(undefined, 4);
  const wanted = [...meridianLabels(view, meridians, style), ...parallelLabels(view, parallels, style)];
  const shown = wanted.filter((label) => claim(textBox(label.text, label.x, label.y, style)));
  const boxes = shown.map((label) => textBox(label.text, label.x, label.y, style));
  const left = Math.min(0, ...boxes.map((box) => box.left));
  const top = Math.min(0, ...boxes.map((box) => box.top));
  const right = Math.max(view.width, ...boxes.map((box) => box.left + box.width));
  const bottom = Math.max(view.height, ...boxes.map((box) => box.top + box.height));
  return {
    lines: element("path", { d: geoLinesPath(view, curves), ...stroke }),
    labels: shown.map(({ x, y, halo, ...label }) => text(label.text, x, y, { ...style, halo })).join(""),
    bounds: { left, top, width: right - left, height: bottom - top },
  };
}

/** The degrees between meridians and between parallels that leave their labels room. */
function steps(view: View): [number, number] {
  const { west, east, south, north } = view.extent;
  const stepFor = (degrees: number, pixels: number, spacing: number): number =>
    DEGREE_STEPS.find((step) => (step * pixels) / degrees >= spacing) ?? 180;
  if (view.name === "orthographic") return [30, 30];
  const [middle, rim] = [(west + east) / 2, rimLatitude(view)];
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const nudge = (east - west) / 100;
  const alongRim = distance(project(view, middle, rim), project(view, middle + nudge, rim));
  const alongMeridian = distance(project(view, middle, south), project(view, middle, north));
  const lonStep = stepFor(nudge, alongRim, view.name === "robinson" ? 38 : Math.min(72, 36 + view.width / 16));
  const latStep = stepFor(north - south, alongMeridian, Math.min(42, 12 + alongMeridian / 9));
  return [goesRound(view.extent) ? Math.max(30, lonStep) : lonStep, latStep];
}

/** The edge along which longitudes are written. */
function rimLatitude(view: View): number {
  const { south, north } = view.extent;
  return isCylindrical(view) || north > 0 ? south : north;
}

function meridianLabels(view: View, meridians: readonly number[], style: TextStyle): Label[] {
  const { west, east, south, north } = view.extent;
  if (view.name === "orthographic") {
    const tilt = -view.projection.rotate()[1];
    const lat = Math.abs(tilt) > 70 ? 35 * Math.sign(tilt) : 30 * Math.round(tilt / 30) - (tilt < 0 ? -15 : 15);
    const facing = meridians.filter((lon) => Math.abs(tilt) > 70 || Math.abs(lon - (west + east) / 2) <= 60);
    return facing.map((lon) => ({ ...project(view, lon, lat), text: formatLongitude(lon), halo: true }));
  }
  const rim = rimLatitude(view);
  return meridians.map((lon) => {
    const at = project(view, lon, rim);
    const inward = isCylindrical(view) ? { x: at.x, y: at.y - 1 } : project(view, lon, (south + north) / 2);
    return beside(formatLongitude(lon), at, inward, style);
  });
}

function parallelLabels(view: View, parallels: readonly number[], style: TextStyle): Label[] {
  const { west, east } = view.extent;
  if (!isCylindrical(view) && goesRound(view.extent)) {
    const tilt = -view.projection.rotate()[1];
    const lon = 30 * Math.round((west + east) / 60) + 15;
    const facing = parallels.filter((lat) =>
      view.name === "orthographic" ? Math.abs(lat - tilt) <= 65 : lat !== rimLatitude(view),
    );
    return facing.map((lat) => ({ ...project(view, lon, lat), text: formatLatitude(lat), halo: true }));
  }
  return parallels.map((lat) => {
    const at = project(view, west, lat);
    const label = beside(formatLatitude(lat), at, project(view, west + (east - west) / 100, lat), style);
    // The Robinson outline leans over its labels at high latitudes.
    if (view.name === "robinson") return { ...label, x: label.x - (Math.abs(lat) / 90) ** 2 * 14 };
    // In the lower corner, it keeps clear of the first longitude.
    return isCylindrical(view) ? { ...label, y: Math.min(label.y, view.height - 3.5) } : label;
  });
}

/** A label just clear of the edge at `at`, on the side away from `inward`. */
function beside(label: string, at: Point, inward: Point, style: TextStyle): Label {
  const angle = Math.atan2(at.y - inward.y, at.x - inward.x);
  const { width, height } = textBox(label, 0, 0, style);
  const distance = 3.5 + (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2;
  return { text: label, x: at.x + distance * Math.cos(angle), y: at.y + distance * Math.sin(angle) };
}
