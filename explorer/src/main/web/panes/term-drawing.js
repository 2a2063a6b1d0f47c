// Terms as nested boxes, so that the browser breaks a line only between whole subterms.

/** @import { Findings, Shape, Span } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element } from "../dom.js";
import { say } from "../say.js";
import { excerpt } from "../text.js";

/** Deeper parts are indented no further, and then not boxed at all. */
const DEEPEST = { indented: 20, boxed: 60 };

export const TOO_LARGE = say("The term is too large for the page; `--stage=translate` prints it.");

/**
 * What waits to be written around a part. Brackets travel inwards to the first and last word, so
 * that none is left alone on a line.
 * @typedef {{before: Node[], after: Node[], depth: number, isRedex: boolean}} Around
 */

/** Draws one term. */
export class TermDrawing {
  /** @type {{origin: Span, box: HTMLElement}[]} */
  instructions = [];
  #editor;
  #findings;
  #shapes;
  #isFolded;

  /**
   * @param {Editor} editor
   * @param {Findings} findings
   * @param {Shape[]} shapes
   * @param {boolean} isFolded whether the source of an instruction stands in for its term
   */
  constructor(editor, findings, shapes, isFolded) {
    this.#editor = editor;
    this.#findings = findings;
    this.#shapes = shapes;
    this.#isFolded = isFolded;
  }

  /**
   * @param {number} index
   * @param {Around} around
   * @returns {HTMLElement}
   */
  draw(index, around = { before: [], after: [], depth: 0, isRedex: false }) {
    const { kind, before = "", parts, after = "", origin } = this.#shapes[index];
    if (origin) {
      return this.#drawInstruction(origin, parts[0], around);
    }
    const isRedex = around.isRedex || kind === "redex";
    const opening = [...around.before, this.#word(before, isRedex, kind)];
    const closing = [this.#word(after, isRedex), ...around.after];
    if (!parts.length) {
      return element("span", "word", ...opening, ...closing);
    }
    const depth = around.depth + (parts.length > 1 ? 1 : 0);
    const drawn = parts.map((part, i) =>
      this.draw(part, {
        before: i === 0 ? opening : [],
        after: i === parts.length - 1 ? closing : [],
        depth,
        isRedex,
      }),
    );
    if (drawn.length === 1) {
      return drawn[0];
    }
    const style = depth > DEEPEST.boxed ? "" : depth > DEEPEST.indented ? "group" : "group hanging";
    const group = element("span", style);
    parts.forEach((part, i) => {
      const isJoined = i === 0 || this.#shapes[part].kind === "subscript";
      group.append(this.#word(isJoined ? "" : " ", isRedex), drawn[i]);
    });
    return group;
  }

  /**
   * @param {Span} origin
   * @param {number} part
   * @param {Around} around
   */
  #drawInstruction(origin, part, around) {
    const { text } = this.#findings.program;
    if (this.#isFolded) {
      const source = element(
        around.isRedex ? "mark" : "span",
        "folded",
        `⟦${excerpt(text, origin, 24)}⟧`,
      );
      return element(
        "span",
        "word",
        ...around.before,
        this.#editor.link(source, origin),
        ...around.after,
      );
    }
    const source = this.#editor.link(element("span", "source", excerpt(text, origin, 48)), origin);
    const box = element("span", "instruction", source, this.draw(part, { ...around, before: [] }));
    this.instructions.push({ origin, box });
    return element("span", "captioned", element("span", "", ...around.before), box);
  }

  /**
   * @param {string} text
   * @param {boolean} isRedex
   * @param {string} [kind]
   */
  #word(text, isRedex, kind) {
    if (!text || (!isRedex && kind !== "combinator")) {
      return new Text(text);
    }
    const word = element(isRedex ? "mark" : "span", kind === "combinator" ? kind : "", text);
    word.title =
      this.#findings.language.combinators.find(({ name }) => name === text)?.equation ?? "";
    return word;
  }
}

/** The combinators' definitions, folded away until they are wanted. */
export class Definitions {
  #list = element("dl");
  element = element(
    "details",
    "definitions",
    element("summary", "", say("Combinators")),
    this.#list,
  );

  /** @param {Findings} findings */
  show({ language }) {
    this.#list.tabIndex = 0;
    this.#list.replaceChildren(
      ...language.combinators.flatMap(({ name, term, equation }) => [
        element("dt", "combinator", name),
        element("dd", "", element("code", "", term && `= ${term}`), element("small", "", equation)),
      ]),
    );
  }
}
