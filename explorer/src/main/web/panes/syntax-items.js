/** @import { Phases, Span, SyntaxNode } from "../model.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
import { say } from "../say.js";
import { shorten } from "../text.js";

const LONGEST_LABEL = 24;

/** The place of a child says these as well. */
const PLAIN_ROLES = ["left", "right", "target", "value", "body", "declare", "condition"];

/** @typedef {"short" | "full" | "course"} Labels */

/**
 * A node to be drawn, as yet without its children.
 * @param {SyntaxNode} node
 * @param {number} id
 * @param {Labels} labels
 * @returns {Item}
 */
export function itemOf({ role, kind, course, detail, type, span, declaration }, id, labels) {
  const speaksForItself = Boolean(detail) && !["Call", "Function", "For", "Foreach"].includes(kind);
  const names = { short: speaksForItself ? "" : kind, full: kind, course: course || kind };
  return {
    id,
    className: type ? "typed" : "",
    label: names[labels],
    detail: shorten(detail, LONGEST_LABEL),
    type: type && shorten(type, 2 * LONGEST_LABEL),
    role: labels !== "full" && PLAIN_ROLES.includes(role) ? "" : role,
    hint: course ? say("%s; in the assignments, %s", kind, course) : kind,
    span,
    declaration,
    children: [],
  };
}

/**
 * The innermost node around a span, or the root.
 * @param {SyntaxNode[]} nodes in preorder
 * @param {Span} span
 */
export function nodeAround(nodes, { start, end }) {
  return Math.max(
    0,
    nodes.findLastIndex(({ span }) => span.start <= start && end <= span.end),
  );
}

/**
 * The nodes that static errors blame.
 * @param {Phases} phases
 */
export function faultyNodes({ failedStage, problems, tree }) {
  const errors = failedStage === "check" ? problems.filter((one) => one.severity === "error") : [];
  return errors.flatMap(({ span }) => (span ? [nodeAround(tree, span)] : []));
}
