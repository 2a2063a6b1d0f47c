// An automaton, drawn whole. The server has placed its states, in characters and lines.

/** @import { Drawing, Edge, Place, Slide } from "./solution.js" */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {rx: number, ry: number, isBox: boolean, column: number}} Outline */

// These fit the type of exercises.css.
const CHARACTER = 8.4;
const LINE = 17;
const REM_PER_UNIT = 1 / 16;

const MARGIN = 14;
const START_ARROW = 26;
const LOOP = 44;
const CLEARANCE = 4;

/**
 * @param {Drawing} drawing
 * @param {Slide} [slide] draw only what there is by this step, where it will stand in the end
 */
export function drawGraph({ graph, places }, slide) {
  const outlines = places.map((place, i) => outlineOf(place, graph.nodes[i].details.length > 0));
  const routes = graph.edges.map((edge) => routeOf(edge, outlines, graph.edges));
  const svg = d3
    .create("svg")
    .attr("class", "graph")
    .attr("role", "img")
    .attr("aria-label", graph.title);
  frame(
    svg,
    outlines,
    routes.map((route) => route.label),
  );

  const edges = graph.edges.slice(0, slide?.edges);
  const known = new Set([...edges.flatMap(({ from, to }) => [from, to]), ...(slide?.lit ?? [])]);
  const drawn = graph.nodes.map((_, i) => !slide || known.has(i));
  if (drawn[0]) {
    const { x, y, rx } = outlines[0];
    const tail = { x: x - rx - START_ARROW, y };
    drawArrow(svg.append("g"), `M${tail.x},${y}H${x - rx}`, tail, { x: x - rx, y });
  }
  edges.forEach((edge, i) => {
    const { path, control, tip, label } = routes[i];
    const group = svg.append("g").attr("class", "edge");
    drawArrow(group, path, control, tip);
    group
      .append("text")
      .attr("x", label.x)
      .attr("y", label.y + 5)
      .text(edge.label);
  });
  graph.nodes.forEach(({ name, accepts, details }, i) => {
    if (drawn[i]) {
      const group = svg.append("g").attr("class", "state");
      group.classed("current", slide?.lit.includes(i) ?? false);
      drawState(group, outlines[i], [name, ...details], accepts);
    }
  });
  return /** @type {SVGElement} */ (svg.node());
}

/**
 * @param {Place} place
 * @param {boolean} isBox
 * @returns {Outline}
 */
function outlineOf({ column, x, y, width, height }, isBox) {
  const ry = (height * LINE) / 2;
  // Circles are small, so their rows need more room between them for the edges.
  const stretch = isBox ? 1 : 1.3;
  return {
    column,
    isBox,
    x: x * CHARACTER,
    y: y * LINE * stretch,
    rx: isBox ? (width * CHARACTER) / 2 : ry,
    ry,
  };
}

/**
 * @param {d3.Selection<SVGSVGElement, undefined, null, undefined>} svg
 * @param {Outline[]} outlines
 * @param {Point[]} labels
 */
function frame(svg, outlines, labels) {
  const corners = outlines.flatMap(({ x, y, rx, ry }) => [
    { x: x - rx - START_ARROW, y: y - ry },
    { x: x + rx, y: y + ry },
  ]);
  const [left = 0, right = 0] = d3.extent([...corners, ...labels], ({ x }) => x);
  const [top = 0, bottom = 0] = d3.extent([...corners, ...labels], ({ y }) => y);
  const width = right - left + 2 * MARGIN;
  svg
    .attr("viewBox", [left - MARGIN, top - MARGIN, width, bottom - top + 2 * MARGIN].join(" "))
    .style("--width", `${width * REM_PER_UNIT}rem`);
}

/**
 * An edge is straight if it only goes on to the next column. Any other bends, to its left if it
 * can, until it passes the states between.
 * @param {Edge} edge
 * @param {Outline[]} outlines
 * @param {Edge[]} edges
 */
function routeOf(edge, outlines, edges) {
  const [from, to] = [outlines[edge.from], outlines[edge.to]];
  if (from === to) {
    const control = { x: from.x + 26, y: from.y - from.ry - LOOP };
    const mirrored = { x: from.x - 26, y: control.y };
    const [tail, tip] = [rimOf(from, mirrored), rimOf(from, control)];
    const path = `M${tail.x},${tail.y}C${mirrored.x},${mirrored.y} ${control.x},${control.y} ${tip.x},${tip.y}`;
    return { path, control, tip, label: { x: from.x, y: control.y + 2 } };
  }
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const hasReturn = edges.some((other) => other.from === edge.to && other.to === edge.from);
  const beside = (/** @type {number} */ distance) => ({
    x: (from.x + to.x) / 2 + ((to.y - from.y) / length) * distance,
    y: (from.y + to.y) / 2 - ((to.x - from.x) / length) * distance,
  });
  const others = outlines.filter((outline) => outline !== from && outline !== to);
  const least = to.column === from.column + 1 && !hasReturn ? 0 : 6 + 0.14 * length;
  const bends = d3.range(least, least + 0.3 * length, 8);
  const clears = (/** @type {number} */ tried) => passesAll(others, from, beside(2 * tried), to);
  const bend = bends.find(clears) ?? bends.map((tried) => -tried).find(clears) ?? least;
  const control = beside(2 * bend);
  const [tail, tip] = [rimOf(from, control), rimOf(to, control)];
  const path = `M${tail.x},${tail.y}Q${control.x},${control.y} ${tip.x},${tip.y}`;
  return { path, control, tip, label: beside(bend < 0 ? bend - 10 : bend + 10) };
}

/**
 * Whether a quadratic curve keeps clear of some states.
 * @param {Outline[]} outlines
 * @param {Point} from
 * @param {Point} control
 * @param {Point} to
 */
function passesAll(outlines, from, control, to) {
  return d3.range(0, 1, 0.04).every((t) => {
    const along = (/** @type {"x" | "y"} */ axis) =>
      (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * to[axis];
    return outlines.every(
      ({ x, y, rx, ry }) =>
        Math.abs(along("x") - x) > rx + CLEARANCE || Math.abs(along("y") - y) > ry + CLEARANCE,
    );
  });
}

/**
 * Where the line from the middle of a state to a point leaves the state.
 * @param {Outline} outline
 * @param {Point} point
 */
function rimOf({ x, y, rx, ry, isBox }, point) {
  const [dx, dy] = [point.x - x, point.y - y];
  const reach = isBox ? Math.max(Math.abs(dx) / rx, Math.abs(dy) / ry) : Math.hypot(dx, dy) / rx;
  return { x: x + dx / reach, y: y + dy / reach };
}

/**
 * @param {d3.Selection<SVGGElement, undefined, null, undefined>} group
 * @param {string} path
 * @param {Point} control the path's last, which the head points away from
 * @param {Point} tip
 */
function drawArrow(group, path, control, tip) {
  const degrees = (Math.atan2(tip.y - control.y, tip.x - control.x) * 180) / Math.PI;
  group.append("path").attr("d", path);
  group
    .append("polygon")
    .attr("points", "0,0 -9,4 -9,-4")
    .attr("transform", `translate(${tip.x},${tip.y}) rotate(${degrees})`);
}

/**
 * @param {d3.Selection<SVGGElement, undefined, null, undefined>} group
 * @param {Outline} outline
 * @param {string[]} lines
 * @param {boolean} accepts
 */
function drawState(group, { x, y, rx, ry, isBox }, lines, accepts) {
  for (const inset of accepts ? [0, 3] : [0]) {
    group
      .append("rect")
      .attr("x", x - rx + inset)
      .attr("y", y - ry + inset)
      .attr("width", 2 * (rx - inset))
      .attr("height", 2 * (ry - inset))
      .attr("rx", isBox ? 6 : rx - inset);
  }
  lines.forEach((line, i) =>
    group
      .append("text")
      .attr("class", i ? "detail" : "name")
      .attr("x", i ? x - rx + CHARACTER : x)
      .attr("y", y + (i - (lines.length - 1) / 2) * LINE + 5)
      .text(line),
  );
}
