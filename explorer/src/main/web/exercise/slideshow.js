/** @import { Findings, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Slideshow } from "./solution.js" */
import { element, quoted, scroller } from "../dom.js";
import { Stepper } from "../widgets/stepper.js";
import { drawFigure, drawTable } from "./figures.js";
import { drawGraph } from "./graph-drawing.js";

/**
 * One construction, step by step: a drawing and a table that grow.
 * @implements {View}
 */
export class SlideshowView {
  stepper = new Stepper((index) => this.#draw(index));
  #caption = element("div", "action");
  #body;
  #editor;
  #name;
  /** @type {Slideshow | undefined} */
  #slideshow;

  /**
   * @param {Editor} editor of the expressions
   * @param {string} title
   * @param {string} name of the solution's slideshow
   */
  constructor(editor, title, name) {
    this.title = title;
    this.#editor = editor;
    this.#name = name;
    this.#body = scroller("sheet", title);
    this.#caption.ariaLive = "polite";
    this.element = element(
      "div",
      "pane slideshow",
      this.stepper.element,
      this.#caption,
      this.#body,
    );
  }

  /** @param {Findings} findings */
  canShow({ solution }) {
    return Boolean(solution?.slideshows[this.#name]);
  }

  /** @param {Findings} findings */
  show({ solution }) {
    this.#slideshow = solution?.slideshows[this.#name];
    const length = this.#slideshow?.steps.length ?? 0;
    this.stepper.element.hidden = length < 2;
    this.stepper.load(Math.max(1, length));
  }

  /** @param {number} index */
  #draw(index) {
    if (!this.#slideshow) {
      return;
    }
    const { drawing, table, steps } = this.#slideshow;
    const slide = steps.at(index);
    this.#caption.replaceChildren(...quoted(slide?.caption ?? ""));
    this.#body.replaceChildren(
      "graph" in drawing ? drawGraph(drawing, slide) : drawFigure(drawing),
    );
    if (table) {
      this.#body.append(
        "rows" in table
          ? drawTable({ header: table.header, rows: table.rows.slice(0, slide?.rows) })
          : drawFigure(table),
      );
    }
    this.#editor.showStep(slide?.span);
  }
}
