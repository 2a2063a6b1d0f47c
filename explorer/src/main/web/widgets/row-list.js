/** @import { Span } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { button, dispatchKey, element, lightOnly } from "../dom.js";
import { say, sayCount } from "../say.js";
import { innermost, isSame } from "../spans.js";

const PAGE = 400;

/** Rows that each stand for a piece of source. A long list is drawn a page at a time. */
export class RowList {
  #editor;
  /** @type {(Span | undefined)[]} */
  #spans = [];
  /** @type {(index: number) => HTMLElement} */
  #draw = () => element("div");
  /** @type {HTMLElement[]} */
  #rows = [];
  #first = 0;
  #selected = -1;

  /**
   * @param {Editor} editor
   * @param {string} className
   * @param {string} label
   */
  constructor(editor, className, label) {
    this.#editor = editor;
    this.element = element("div", `rows ${className}`);
    this.element.role = "listbox";
    this.element.ariaLabel = label;
    this.element.tabIndex = 0;
    this.element.addEventListener("blur", () => editor.point(undefined));
    this.element.addEventListener("keydown", (event) =>
      dispatchKey(event, {
        ArrowUp: () => this.#select(this.#selected - 1),
        ArrowDown: () => this.#select(this.#selected + 1),
        Home: () => this.#select(0),
        End: () => this.#select(Infinity),
      }),
    );
  }

  /**
   * @param {(Span | undefined)[]} spans one for each row
   * @param {(index: number) => HTMLElement} draw
   */
  show(spans, draw) {
    this.#spans = spans;
    this.#draw = draw;
    this.#selected = -1;
    this.#drawPageOf(Math.max(0, Math.min(this.#first, spans.length - 1)));
  }

  /**
   * Lights the rows of the smallest piece of source around an offset.
   * @param {number} offset
   */
  followCursor(offset) {
    const index = innermost(this.#spans, offset);
    if (index >= 0) {
      this.#selected = index;
      this.#rowAt(index);
    }
    const span = this.#spans[index];
    const alike = this.#rows.filter((_, i) => span && isSame(this.#spans[this.#first + i], span));
    lightOnly(this.element, alike);
  }

  /** @param {number} wanted */
  #select(wanted) {
    if (this.#spans.length) {
      this.#selected = Math.max(0, Math.min(wanted, this.#spans.length - 1));
      const row = this.#rowAt(this.#selected);
      lightOnly(this.element, [row]);
      this.element.setAttribute("aria-activedescendant", row.id);
      this.#editor.point(this.#spans[this.#selected]);
    }
  }

  /** @param {number} index */
  #rowAt(index) {
    if (index < this.#first || index >= this.#first + PAGE) {
      this.#drawPageOf(index);
    }
    return this.#rows[index - this.#first];
  }

  /** @param {number} member */
  #drawPageOf(member) {
    const first = member - (member % PAGE);
    const end = Math.min(first + PAGE, this.#spans.length);
    this.#first = first;
    this.#rows = d3.range(first, end).map((index) => {
      const row = this.#draw(index);
      const span = this.#spans[index];
      row.role = "option";
      row.id = `row-${index}`;
      row.addEventListener("click", () => this.#select(index));
      return span ? this.#editor.link(row, span) : row;
    });
    const later = this.#spans.length - end;
    this.element.replaceChildren(
      first ? this.#turner(sayCount(first, "%s earlier row", "%s earlier rows"), first - 1) : "",
      ...this.#rows,
      later ? this.#turner(sayCount(later, "%s later row", "%s later rows"), end) : "",
    );
  }

  /**
   * @param {string} text
   * @param {number} nearest
   */
  #turner(text, nearest) {
    const turn = () => {
      this.#select(nearest);
      this.element.focus();
    };
    return button(text, say("Turn the page"), turn);
  }
}
