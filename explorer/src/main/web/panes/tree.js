/** @import { Findings, Phases, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Labels } from "./syntax-items.js" */
import { element } from "../dom.js";
import { say } from "../say.js";
import { TreeView } from "../widgets/tree-view.js";
import { faultyNodes, itemOf } from "./syntax-items.js";

const LABELS = {
  short: say("Short labels"),
  full: say("Full labels"),
  course: say("As in assignments"),
};

/**
 * The syntax tree, with the types that the checker found and the nodes that it blames.
 * @implements {View}
 */
export class SyntaxView {
  title = say("Tree");
  #view;
  #labels = element("select");
  #hasChosen = false;
  /** @type {Findings | undefined} */
  #findings;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#view = new TreeView(editor, { name: say("Syntax tree"), levelHeight: 72, overflow: 0 });
    this.#labels.ariaLabel = say("Labels");
    Object.entries(LABELS).forEach(([value, text]) => this.#labels.add(new Option(text, value)));
    this.#labels.addEventListener("change", () => {
      this.#hasChosen = true;
      if (this.#findings) {
        this.show(this.#findings);
      }
    });
    this.#view.tools.prepend(this.#labels);
    this.element = element("div", "pane", this.#view.element);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return phases.tree.length > 0;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { phases } = findings;
    this.#findings = findings;
    if (!this.#hasChosen) {
      this.#labels.value = this.#view.fitsWhole(itemsOf(phases, "full")[0]) ? "full" : "short";
    }
    const items = itemsOf(phases, /** @type {Labels} */ (this.#labels.value));
    const faulty = faultyNodes(phases).map((index) => items[index]);
    faulty.forEach((item) => (item.className += " faulty"));
    this.#view.show([items[0]], [], faulty[0]);
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#view.followCursor(offset, true);
  }
}

/**
 * @param {Phases} phases
 * @param {Labels} labels
 */
function itemsOf({ tree }, labels) {
  const items = tree.map((node, id) => itemOf(node, id, labels));
  tree.forEach(({ parent }, id) => items[parent]?.children.push(items[id]));
  return items;
}
