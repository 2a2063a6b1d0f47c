/** @import { Editor } from "../editor/editor.js" */
/** @import { Moment, Sequel } from "./parser.js" */
import { element } from "../dom.js";
import { say } from "../say.js";
import { TreeView } from "../widgets/tree-view.js";

/**
 * The trees that the symbols on the parser's stack stand for.
 * @implements {Sequel}
 */
export class Forest {
  #view;
  #why;

  /**
   * @param {Editor} editor
   * @param {() => void} showReasons
   */
  constructor(editor, showReasons) {
    this.#view = new TreeView(editor, { name: say("Forest"), levelHeight: 54, overflow: 0.5 });
    this.#view.leaveKeysToStepper();
    this.#why = element("button", "why");
    this.#why.title = say("Show the reasons (D)");
    this.#why.addEventListener("click", showReasons);

    this.element = this.#view.element;
    this.element.append(this.#why);
  }

  /** @param {Moment} moment */
  draw({ trees, handle, conflict }) {
    this.#why.hidden = !conflict;
    this.#why.textContent = conflict?.precedences.length
      ? say("Precedence decides: why?")
      : say("A conflict: why?");
    this.#view.show(trees, handle);
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#view.followCursor(offset, false);
  }
}
