/** @import { Entry, Program } from "../model.js" */
import { byId } from "../dom.js";
import { Editor } from "../editor/editor.js";

/** What an exercise has beside its text: an input, and a method or a second expression. */
export class ExerciseControls {
  #method = byId("method", HTMLSelectElement);
  #other = byId("other", HTMLTextAreaElement);

  /**
   * @param {boolean} isEditable
   * @param {() => void} onEdit
   * @param {() => void} onCursor
   */
  constructor(isEditable, onEdit, onCursor) {
    this.editor = new Editor(byId("sample", HTMLElement), isEditable, onEdit, onCursor);
    this.#method.disabled = !isEditable;
    this.#other.readOnly = !isEditable;
    this.#method.addEventListener("change", onEdit);
    this.#other.addEventListener("input", onEdit);
  }

  get values() {
    return { input: this.editor.text, method: this.#method.value, other: this.#other.value };
  }

  /**
   * @param {Entry} entry
   * @param {Program} draft
   */
  open(entry, draft) {
    this.editor.open(entry, draft.input);
    this.#choose(draft);
  }

  /** @param {Program} program */
  restore(program) {
    this.#choose(program);
    this.editor.replaceText(program.input);
  }

  /** @param {Program} program */
  #choose({ method = "lalr", other = "" }) {
    this.#method.value = method;
    this.#other.value = other;
  }
}
