/** @import { Findings, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, lightOnly, quoted, scroller } from "../dom.js";
import { say } from "../say.js";
import { innermost } from "../spans.js";
import { Definitions, TOO_LARGE, TermDrawing } from "./term-drawing.js";

/**
 * The whole term of a program, applied to its first state, with each instruction under its source.
 * @implements {View}
 */
export class TermView {
  title = say("Term");
  #term = scroller("term", say("Term"));
  #definitions = new Definitions();
  element = element("div", "pane", this.#term, this.#definitions.element);
  #editor;
  /** @type {TermDrawing["instructions"]} */
  #instructions = [];

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return !phases.failedStage;
  }

  /** @param {Findings} findings */
  show(findings) {
    const shapes = findings.phases.lambda;
    const drawing = new TermDrawing(this.#editor, findings, shapes, false);
    this.#term.replaceChildren(
      shapes.length
        ? drawing.draw(shapes.length - 1)
        : element("p", "notice", ...quoted(TOO_LARGE)),
    );
    this.#instructions = drawing.instructions;
    this.#definitions.show(findings);
  }

  /** @param {number} offset */
  followCursor(offset) {
    const origins = this.#instructions.map(({ origin }) => origin);
    lightOnly(this.#term, [this.#instructions[innermost(origins, offset)]?.box]);
  }
}
