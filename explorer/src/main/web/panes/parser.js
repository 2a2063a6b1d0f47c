/** @import { Findings, ParseStep, View } from "../model.js" */
/** @import { Conflict } from "../automata.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
/** @import { Cell } from "./parse-history.js" */
import { element } from "../dom.js";
import { say, sayIn, sayWith } from "../say.js";
import { tokenFrom } from "../spans.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { Configuration, MOST_SYMBOLS } from "./configuration.js";
import { spanOf, stacksOf, topOf } from "./parse-history.js";

const VERBS = {
  shift: sayIn("badge of a step", "shift"),
  reduce: sayIn("badge of a step", "reduce"),
  accept: sayIn("badge of a step", "accept"),
  error: say("error"),
};

/**
 * @typedef {object} Moment
 * @property {Findings} findings
 * @property {number} index of the step
 * @property {number} state
 * @property {string} terminal the next one
 * @property {Conflict} [conflict] that precedence settled on it
 * @property {Item[]} trees on the stack
 * @property {Item[]} handle
 */

/**
 * What a view of the parser shows under its move.
 * @typedef {object} Sequel
 * @property {HTMLElement} element
 * @property {(moment: Moment) => void} draw
 * @property {(offset: number) => void} [followCursor]
 */

/**
 * The LR parser at work: its stack and its input, and the move that they lead to.
 * @implements {View}
 */
export class ParserView {
  stepper = new Stepper((index) => this.#draw(index));
  #action = new ActionLine();
  #configuration;
  #editor;
  #sequel;
  /** @type {Findings | undefined} */
  #findings;
  /** @type {(Cell | undefined)[]} */
  #stacks = [];

  /**
   * @param {Editor} editor
   * @param {string} title
   * @param {Sequel} sequel
   */
  constructor(editor, title, sequel) {
    this.title = title;
    this.#editor = editor;
    this.#sequel = sequel;
    this.#configuration = new Configuration(editor);
    this.stepper.addSearch(say("Conflict"), say("Go on to where precedence decides"), () =>
      this.stepper.find(this.#stacks, (_, index) => Boolean(this.#situation(index).conflict)),
    );
    this.stepper.addJump(
      say("To cursor"),
      "c",
      say("Go to the shift of the token at the cursor"),
      () => this.#shiftAtCursor(),
    );
    this.element = element(
      "div",
      "pane parser",
      this.stepper.element,
      this.#configuration.element,
      this.#action.element,
      sequel.element,
    );
  }

  get place() {
    return this.stepper.index;
  }

  set place(index) {
    this.stepper.goTo(index);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return phases.parser.length > 0;
  }

  /** @param {Findings} findings */
  show(findings) {
    this.#findings = findings;
    this.#stacks = stacksOf(findings);
    this.stepper.load(findings.phases.parser.length);
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#configuration.followCursor(offset);
    this.#sequel.followCursor?.(offset);
  }

  #shiftAtCursor() {
    const { tokens = [], parser = [] } = this.#findings?.phases ?? {};
    const wanted = tokenFrom(tokens, this.#editor.cursor ?? 0);
    const index = parser.findIndex((step) => step.action === "shift" && step.next === wanted);
    return index < 0 ? parser.length - 1 : index;
  }

  /**
   * What the table is asked at a step.
   * @param {number} index
   */
  #situation(index) {
    const { phases, language } = this.#findings ?? {};
    const state = this.#stacks[index]?.state ?? 0;
    const terminal =
      phases?.tokens[phases.parser[index].next]?.kind ?? language?.automata.parser.end ?? "";
    const conflicts = language?.automata.parser.states[state].conflicts;
    return { state, terminal, conflict: conflicts?.find(({ on }) => on.includes(terminal)) };
  }

  /** @param {number} index */
  #draw(index) {
    if (!this.#findings) {
      return;
    }
    const { tokens, parser } = this.#findings.phases;
    const step = parser[index];
    const cells = topOf(this.#stacks[index], MOST_SYMBOLS);
    const trees = cells.map((cell) => cell.tree);
    const handle = step.action === "reduce" ? trees.slice(trees.length - step.symbols.length) : [];
    const top = cells.map((cell) => ({ ...cell, isMarked: handle.includes(cell.tree) }));
    this.#configuration.draw(this.#findings, top, (cells[0]?.height ?? 1) - 1, step);
    this.#action.show(step.action, VERBS[step.action], ...describe(step));
    this.#sequel.draw({
      findings: this.#findings,
      index,
      ...this.#situation(index),
      trees,
      handle,
    });
    const next = tokens[step.next]?.span;
    const handleSpan = spanOf(handle);
    if (step.action === "reduce" && next) {
      this.#editor.showStep(handleSpan ?? { start: next.start, end: next.start }, [next]);
    } else {
      this.#editor.showStep(handleSpan ?? next);
    }
  }
}

/** @param {ParseStep} step */
function describe({ action, symbol, symbols, state }) {
  const next = element("code", "", symbol);
  switch (action) {
    case "shift":
      return [next, " ", element("span", "aside", say("to state %s", state))];
    case "reduce":
      return [element("code", "", `${symbol} → ${symbols.join(" ") || "ε"}`)];
    case "accept":
      return [say("The forest is one tree, and the input is used up.")];
    case "error":
      return [
        ...(symbols.length
          ? sayWith("%s cannot come here. These could:", next)
          : sayWith("%s is over a limit of the parser.", next)),
        element("div", "expected", ...symbols.flatMap((kind) => [element("code", "", kind), " "])),
      ];
  }
}
