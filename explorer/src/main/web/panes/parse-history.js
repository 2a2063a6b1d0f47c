/** @import { Findings, ParseStep } from "../model.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
import { excerpt } from "../text.js";

/**
 * A place on the parser's stack. Stacks share what is below their tops, so keeping one for every
 * step takes no more room than the steps do.
 * @typedef {{symbol: string, state: number, tree: Item, height: number, below?: Cell}} Cell
 */

/**
 * Replays the parser's steps, and gives the top of the stack before each one.
 * @param {Findings} findings
 */
export function stacksOf(findings) {
  /** @type {Cell | undefined} */
  let top;
  return findings.phases.parser.map((step, id) => {
    const before = top;
    if (step.action === "shift") {
      top = push(top, step, leaf(findings, step, id));
    } else if (step.action === "reduce") {
      const handle = topOf(top, step.symbols.length);
      const children = handle.map((cell) => cell.tree);
      top = push(handle.length ? handle[0].below : top, step, branch(findings, step, id, children));
    }
    return before;
  });
}

/**
 * Up to `most` cells from the top of a stack, the topmost last.
 * @param {Cell | undefined} top
 * @param {number} most
 */
export function topOf(top, most) {
  const cells = [];
  for (let cell = top; cell && cells.length < most; cell = cell.below) {
    cells.unshift(cell);
  }
  return cells;
}

/**
 * The source that some neighbouring trees cover; undefined if they derive no token.
 * @param {Item[]} trees
 */
export function spanOf(trees) {
  const spans = trees.map((tree) => tree.span).filter((span) => span.start < span.end);
  return spans.length ? { start: spans[0].start, end: spans[spans.length - 1].end } : undefined;
}

/**
 * @param {Cell | undefined} below
 * @param {ParseStep} step
 * @param {Item} tree
 * @returns {Cell}
 */
function push(below, { symbol, state }, tree) {
  return { symbol, state, tree, height: (below?.height ?? 0) + 1, below };
}

/**
 * @param {Findings} findings
 * @param {ParseStep} step
 * @param {number} id
 * @returns {Item}
 */
function leaf({ program, phases }, step, id) {
  const { span, role } = phases.tokens[step.next];
  const detail = excerpt(program.text, span, 14);
  return { id, className: `terminal role-${role}`, label: "", detail, span, children: [] };
}

/**
 * @param {Findings} findings
 * @param {ParseStep} step
 * @param {number} id
 * @param {Item[]} children
 * @returns {Item}
 */
function branch({ phases }, step, id, children) {
  const here = phases.tokens[step.next - 1]?.span.end ?? 0;
  return {
    id,
    className: "nonterminal",
    label: step.symbol,
    detail: children.length ? "" : "ε",
    span: spanOf(children) ?? { start: here, end: here },
    children,
  };
}
