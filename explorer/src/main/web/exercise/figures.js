/** @import { Findings, View } from "../model.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
/** @import { Figure, Table, Tree } from "./solution.js" */
import { element, quoted, scroller } from "../dom.js";
import { say } from "../say.js";
import { drawStillTree } from "../widgets/tree-drawing.js";
import { drawGraph } from "./graph-drawing.js";

const MOST_UNFOLDED = 200;

/**
 * A view without steps: what the command line would print, with its drawings drawn.
 * @implements {View}
 */
export class SheetView {
  #name;

  /**
   * @param {string} title
   * @param {string} name of the solution's sheet
   */
  constructor(title, name) {
    this.title = title;
    this.#name = name;
    this.element = scroller("pane sheet", title);
  }

  /** @param {Findings} findings */
  canShow({ solution }) {
    return Boolean(solution?.sheets[this.#name]);
  }

  /** @param {Findings} findings */
  show({ solution }) {
    this.element.replaceChildren(...(solution?.sheets[this.#name] ?? []).map(drawFigure));
  }
}

/** @param {Figure} figure */
export function drawFigure(figure) {
  if ("heading" in figure) {
    return element("h2", "", figure.heading);
  } else if ("prose" in figure) {
    return element("p", "", ...quoted(figure.prose));
  } else if ("points" in figure) {
    return element("ul", "", ...figure.points.map((point) => element("li", "", ...quoted(point))));
  } else if ("lines" in figure) {
    return element("pre", "", figure.lines.join("\n"));
  } else if ("header" in figure) {
    return drawTable(figure);
  } else if ("graph" in figure) {
    return drawGraph(figure);
  }
  return element(
    "div",
    "fork",
    drawStillTree(itemOf(figure, { count: 0 }), say("Tree"), MOST_UNFOLDED).svg,
  );
}

/** @param {Table} table */
export function drawTable({ header, rows }) {
  const names = header.map((name) => element(name ? "th" : "td", "", name));
  const lines = rows.map((row) => element("tr", "", ...row.map((cell) => element("td", "", cell))));
  return element(
    "table",
    "",
    element("thead", "", element("tr", "", ...names)),
    element("tbody", "", ...lines),
  );
}

/**
 * @param {Tree} tree
 * @param {{count: number}} made how many items there are so far
 * @returns {Item}
 */
function itemOf({ label, children }, made) {
  return {
    id: made.count++,
    className: children.length ? "nonterminal" : "terminal",
    label: children.length ? label : "",
    detail: children.length ? "" : label,
    span: { start: 0, end: 0 },
    children: children.map((child) => itemOf(child, made)),
  };
}
