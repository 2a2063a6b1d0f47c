/** @import { Span } from "../model.js" */

/** Marks in the source that come and go together. They move with the text as it is edited. */
export class Marks {
  #mirror;
  /** @type {{clear(): void}[]} */
  #marks = [];

  /** @param {CodeMirror.Editor} mirror */
  constructor(mirror) {
    this.#mirror = mirror;
  }

  /**
   * @param {Span} span
   * @param {string} className
   * @param {string} [title]
   */
  add(span, className, title) {
    const from = this.#mirror.posFromIndex(span.start);
    const to = this.#mirror.posFromIndex(span.end);
    this.#marks.push(this.#mirror.markText(from, to, { className, title }));
  }

  /**
   * @param {number} offset
   * @param {HTMLElement} note goes under the offset's line, and a click on it puts the cursor there
   */
  addNote(offset, note) {
    const position = this.#mirror.posFromIndex(offset);
    note.addEventListener("click", () => {
      // A drag that selects the note's words ends in a click too.
      if (!getSelection()?.containsNode(note, true) || getSelection()?.isCollapsed) {
        this.#mirror.setCursor(position);
        this.#mirror.focus();
      }
    });
    this.#marks.push(this.#mirror.addLineWidget(position.line, note));
  }

  /** @param {() => void} addAll */
  replace(addAll) {
    this.#mirror.operation(() => {
      this.#marks.splice(0).forEach((mark) => mark.clear());
      addAll();
    });
  }
}
