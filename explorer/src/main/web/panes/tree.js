/** @import { Findings, Pane, SyntaxNode } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
import { element } from "../dom.js";
import { shorten } from "../text.js";
import { TreeView } from "../widgets/tree-view.js";

const LONGEST_LABEL = 24;

/**
 * The syntax tree, with its types once the program has been checked.
 * @implements {Pane}
 */
export class TreePane {
  stage = "parse";
  title = "Tree";
  #view;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#view = new TreeView(editor, { name: "Syntax tree", levelHeight: 80, overflow: 0 });
    this.element = element("div", "pane", this.#view.element);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return phases.tree.length > 0;
  }

  /** @param {Findings} findings */
  show({ phases }) {
    this.#view.show([rootOf(phases.tree)]);
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#view.followCursor(offset, true);
  }
}

/** @param {SyntaxNode[]} nodes */
function rootOf(nodes) {
  /** @type {Item[]} */
  const items = [];
  for (const { parent, role, kind, detail, type, span, declaration } of nodes) {
    const item = {
      id: items.length,
      className: type ? "typed" : "",
      label: kind,
      detail: shorten(detail, LONGEST_LABEL),
      type: type && shorten(type, 2 * LONGEST_LABEL),
      role,
      span,
      declaration,
      children: [],
    };
    items.push(item);
    items[parent]?.children.push(item);
  }
  return items[0];
}
