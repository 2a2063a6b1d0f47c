// The part of a lexer's automaton around its state: the way there, and the edges that leave.

/** @import { Dfa, Edge } from "../automata.js" */
/** @import { Layer } from "../widgets/tree-drawing.js" */
/** @import { LexStep } from "./lexer.js" */
import { typeSize } from "../dom.js";
import { say, sayCount } from "../say.js";
import { shorten } from "../text.js";

// In units of an 18th of the page's type.
const RADIUS = 18;
const ROW = 42;
const COLUMN = 122;
const LETTER = 8.6;

/** @typedef {{x: number, y: number}} Point */

/**
 * Text with its white space drawn.
 * @param {string} text
 */
export function visible(text) {
  return text.replaceAll(" ", "␣").replaceAll("\n", "↵").replaceAll("\t", "⇥");
}

/**
 * @param {HTMLElement} holder
 * @param {Dfa} dfa
 * @param {LexStep} step
 * @param {number} accepting the place on the match's path of the last accepting state, or -1
 * @param {string | undefined} next the next character
 */
export function drawDfa(holder, dfa, step, accepting, next) {
  const unit = typeSize() / 18;
  const size = { width: holder.clientWidth / unit, height: holder.clientHeight / unit };
  const states = step.match.path.slice(0, step.read + 1).map((id) => dfa.subsets[id].state);
  const current = states[step.read];
  const svg = d3.create("svg").attr("viewBox", `0 0 ${size.width} ${size.height}`);
  svg.attr("role", "img").attr("aria-label", say("The automaton around state %s", current));
  const layer = svg.append("g");

  // A loop is drawn once, however often it was taken.
  const visits = d3.range(states.length).filter((i) => states[i] !== states[i + 1]);
  const room = size.width > 620 ? 3 : 2;
  const recent = visits.slice(-room);
  const shown = accepting < 0 || accepting >= recent[0] ? recent : [accepting, ...recent.slice(1)];
  const points = shown.map((_, i) => ({ x: 58 + COLUMN * i, y: size.height / 2 }));
  shown.forEach((visit, i) => {
    const state = states[visit];
    const previous = visits[visits.indexOf(visit) - 1];
    const isDirect = i > 0 ? previous === shown[i - 1] : previous === undefined;
    const edge =
      i > 0 && dfa.states[states[shown[i - 1]]].edges.find((one) => one.target === state);
    const from = points[i - 1] ?? { x: -RADIUS, y: points[i].y };
    const label = isDirect ? (edge ? edge.label : "") : "…";
    drawEdge(layer, from, points[i], label, "past", i > 0 ? COLUMN - 2 * RADIUS : COLUMN);
    const tone = visit === step.read ? "current" : "";
    drawState(layer, points[i], state, dfa.states[state].accepts, tone);
    if (visit === accepting) {
      // The note ends beside its state, unless it would then start outside the drawing.
      const note = say("last accepting");
      const x = Math.max(points[i].x + RADIUS + 4, note.length * LETTER);
      drawText(layer, { x, y: points[i].y + RADIUS + 17 }, note, "note");
    }
  });
  const here = points[points.length - 1];
  if (step.kind === "back" && accepting < step.read) {
    drawReturn(layer, here, points[shown.indexOf(accepting)] ?? here);
  }
  drawExits(layer, dfa, step, here, size, next);
  holder.replaceChildren(/** @type {SVGElement} */ (svg.node()));
}

/**
 * @param {Layer} layer
 * @param {Dfa} dfa
 * @param {LexStep} step
 * @param {Point} here
 * @param {{width: number, height: number}} size
 * @param {string | undefined} next
 */
function drawExits(layer, { states, subsets, rules }, { kind, match, read }, here, size, next) {
  const subset = subsets[match.path[read]];
  const taken = kind === "read" ? subsets[match.path[read + 1]].state : undefined;
  const { edges } = states[subset.state];
  const loop = edges.find((edge) => edge.target === subset.state);
  if (loop) {
    drawLoop(layer, here, loop.label, loop.target === taken ? "taken" : "");
  }
  const isStuck = kind === "back" ? read > match.accepted : kind === "accept" && !match.backUp;
  /** @type {(Edge | undefined)[]} where undefined stands for the edge that is missing */
  const exits = [...edges.filter((edge) => edge !== loop), ...(isStuck ? [undefined] : [])];
  const rows = Math.max(1, Math.floor((size.height - 18) / ROW));
  const wanted = exits.findIndex((edge) => edge?.target === taken);
  const first = Math.max(0, Math.min(wanted - Math.floor(rows / 2), exits.length - rows));
  const shown = exits.slice(first, first + rows);
  const x = Math.min(here.x + 290, size.width - (size.width > 620 ? 190 : 30));
  const hidden = exits.length - shown.length;
  shown.forEach((edge, i) => {
    const to = { x, y: here.y + (i - (shown.length - 1) / 2) * ROW };
    const room = x - here.x - 2 * RADIUS - (to.y === here.y ? 10 : 45);
    if (!edge) {
      drawEdge(
        layer,
        here,
        to,
        next ? say("no edge on %s", visible(next)) : say("no more text"),
        "stuck",
        room,
      );
      drawText(layer, { x, y: to.y + 6 }, "✕", "stuck");
      return;
    }
    const tone = edge.target === taken ? "taken" : "";
    drawEdge(layer, here, to, edge.label, tone, room);
    drawState(layer, to, edge.target, states[edge.target].accepts, tone);
    const winner =
      subsets[subset.next.find((id) => subsets[id]?.state === edge.target) ?? 0].matched[0];
    if (winner !== undefined && size.width > 620) {
      drawText(
        layer,
        { x: x + RADIUS + 8, y: to.y + 5 },
        rules[winner].pattern,
        "winner",
        size.width - x - 30,
      );
    }
  });
  if (hidden) {
    drawText(
      layer,
      { x: 8, y: size.height - 8 },
      sayCount(hidden, "%s more edge not drawn", "%s more edges not drawn"),
      "hidden",
    );
  }
}

/**
 * @param {Layer} layer
 * @param {Point} at
 * @param {number} state
 * @param {boolean} accepts
 * @param {string} tone
 */
function drawState(layer, at, state, accepts, tone) {
  const group = layer.append("g").attr("class", `state ${tone}`).classed("accepts", accepts);
  for (const radius of accepts ? [RADIUS, RADIUS - 3.5] : [RADIUS]) {
    group.append("circle").attr("cx", at.x).attr("cy", at.y).attr("r", radius);
  }
  drawText(group, { x: at.x, y: at.y + 5 }, `${state}`, "number");
}

/**
 * It turns early, so that its label can lie along its straight end.
 * @param {Layer} layer
 * @param {Point} from
 * @param {Point} to
 * @param {string} label
 * @param {string} tone
 * @param {number} room for the label
 */
function drawEdge(layer, from, to, label, tone, room) {
  const group = layer.append("g").attr("class", `edge ${tone}`);
  const [start, end] = [from.x + RADIUS, to.x - RADIUS];
  const turn = to.y === from.y ? 0 : 40;
  const bend = `C${start + turn / 2},${from.y} ${start + turn / 2},${to.y} ${start + turn},${to.y}`;
  group.append("path").attr("d", `M${start},${from.y} ${bend} H${end} m-8,-4 l8,4 l-8,4`);
  drawText(group, { x: (start + turn + end) / 2, y: to.y - 6 }, label, "label", room);
}

/**
 * @param {Layer} layer
 * @param {Point} at
 * @param {string} label
 * @param {string} tone
 */
function drawLoop(layer, { x, y }, label, tone) {
  const group = layer.append("g").attr("class", `edge ${tone}`);
  group.append("path").attr("d", `M${x - 9},${y - 16} c-22,-44 40,-44 18,0 m-1,-9 l1,9 l7,-6`);
  // To the left, clear of the edges that leave.
  drawText(group, { x: x + 30, y: y - 56 }, label, "label loop", x + 26);
}

/**
 * @param {Layer} layer
 * @param {Point} from
 * @param {Point} to
 */
function drawReturn(layer, from, to) {
  const [y, depth] = [from.y - RADIUS, from.y - 70];
  const curve = `M${from.x - 6},${y} C${from.x - 20},${depth} ${to.x},${depth} ${to.x},${y}`;
  const group = layer.append("g").attr("class", "edge taken back");
  group.append("path").attr("d", `${curve} m-4,-8 l4,8 l5,-8`);
}

/**
 * What does not fit is cut, and shown whole while it is pointed at.
 * @param {Layer} layer
 * @param {Point} at
 * @param {string} text
 * @param {string} className
 * @param {number} room
 */
function drawText(layer, { x, y }, text, className, room = 300) {
  const fitted = shorten(text, Math.max(3, Math.floor(room / LETTER)));
  const drawn = layer
    .append("text")
    .attr("class", className)
    .attr("x", x)
    .attr("y", y)
    .text(fitted);
  if (fitted !== text) {
    drawn.append("title").text(text);
  }
}
