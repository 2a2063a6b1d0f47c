/** @import { Findings, Span } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
import { element, scroller } from "../dom.js";
import { grouped, say, sayIn } from "../say.js";
import { contains } from "../spans.js";
import { excerpt } from "../text.js";

/** More symbols than fit in a row of the widest screen. */
export const MOST_SYMBOLS = 40;

/**
 * A symbol on the stack. Only an LR parser's has a state.
 * @typedef {{tree: Item, isMarked: boolean, symbol?: string, state?: number}} Stacked
 */

/** A parser's stack and its unread input, as two rows of chips. */
export class Configuration {
  #stack = scroller("symbols stack", say("Stack"));
  #input = scroller("symbols unread", say("Input"));
  #editor;
  /** @type {Map<HTMLElement, Span>} */
  #chips = new Map();

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    const rows = [
      element("h2", "", say("Stack")),
      this.#stack,
      element("h2", "", say("Input")),
      this.#input,
    ];
    this.element = element("div", "configuration", ...rows);
  }

  /**
   * @param {Findings} findings
   * @param {Stacked[]} top of the stack, the topmost last
   * @param {number} hidden how many symbols lie below those
   * @param {{next: number, action: string}} step
   */
  draw(findings, top, hidden, step) {
    this.#chips.clear();
    this.#drawStack(top, hidden);
    this.#drawInput(findings, step);
  }

  /** @param {number} offset */
  followCursor(offset) {
    for (const [chip, span] of this.#chips) {
      chip.classList.toggle("lit", contains(span, offset));
    }
  }

  /**
   * @param {Stacked[]} top
   * @param {number} hidden
   */
  #drawStack(top, hidden) {
    const chips = top.map(({ symbol, state, tree, isMarked }) => {
      const chip = this.#chip(tree.span, tree.className, tree.label || (tree.detail ?? ""));
      chip.classList.toggle("handle", isMarked);
      if (state !== undefined) {
        chip.title = say("%s, in state %s", symbol ?? "", state);
        chip.append(element("sub", "", `${state}`));
      }
      return chip;
    });
    const bottom = hidden
      ? say("%s more", grouped(hidden))
      : top.length
        ? ""
        : sayIn("a stack", "empty");
    this.#stack.replaceChildren(element("span", "more", bottom), ...chips);
    this.#stack.scrollLeft = this.#stack.scrollWidth;
    this.#stack.classList.toggle("clipped", this.#stack.scrollLeft > 0);
  }

  /**
   * @param {Findings} findings
   * @param {{next: number, action: string}} step
   */
  #drawInput({ program, language, phases: { tokens } }, { next, action }) {
    const chips = tokens.slice(next, next + MOST_SYMBOLS).map(({ kind, role, span }) => {
      const chip = this.#chip(span, `terminal role-${role}`, excerpt(program.text, span, 14));
      const isNamed = Object.hasOwn(language.courseNames, kind);
      chip.title = isNamed
        ? say("%s; in the assignments, %s", kind, language.courseNames[kind])
        : kind;
      return chip;
    });
    const hidden = tokens.length - next - chips.length;
    const last = hidden ? say("%s more", grouped(hidden)) : language.automata.parser.end;
    chips.push(element("span", hidden ? "more" : "chip", last));
    chips[0].classList.add("lookahead", action);
    this.#input.replaceChildren(...chips);
  }

  /**
   * @param {Span} span
   * @param {string} className
   * @param {string} text
   */
  #chip(span, className, text) {
    const chip = element("span", `chip ${className}`, text);
    this.#chips.set(chip, span);
    return this.#editor.link(chip, span);
  }
}
