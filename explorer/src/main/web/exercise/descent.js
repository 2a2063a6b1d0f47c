/** @import { Findings, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
/** @import { Prediction } from "./solution.js" */
import { element, scroller } from "../dom.js";
import { Configuration, MOST_SYMBOLS } from "../panes/configuration.js";
import { writeRule } from "../panes/lr-state.js";
import { spanOf } from "../panes/parse-history.js";
import { say, sayIn, sayWith } from "../say.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { TreeView } from "../widgets/tree-view.js";
import { drawFigure } from "./figures.js";

const ACTIONS = {
  predict: { tone: "reduce", verb: sayIn("badge of a step", "predict") },
  match: { tone: "shift", verb: sayIn("badge of a step", "match") },
  accept: { tone: "accept", verb: sayIn("badge of a step", "accept") },
  error: { tone: "error", verb: say("error") },
};

/**
 * The LL(1) parser at work, above the tree that grows from its root or the cell that it looks up.
 * @implements {View}
 */
export class DescentView {
  stepper = new Stepper((index) => this.#draw(index));
  #action = new ActionLine();
  #table = scroller("sheet", say("Table"));
  #configuration;
  #tree;
  #sequel;
  #editor;
  /** @type {Findings | undefined} */
  #findings;

  /**
   * @param {Editor} editor of the sentence
   * @param {"tree" | "table"} sequel what stands under the move
   */
  constructor(editor, sequel) {
    this.title = sequel === "tree" ? say("Tree") : say("Table");
    this.#sequel = sequel;
    this.#editor = editor;
    this.#configuration = new Configuration(editor);
    this.#tree = new TreeView(editor, { name: say("Tree"), levelHeight: 48, overflow: 0.5 });
    this.#tree.leaveKeysToStepper();
    this.element = element(
      "div",
      "pane parser",
      this.stepper.element,
      this.#configuration.element,
      this.#action.element,
      sequel === "tree" ? this.#tree.element : this.#table,
    );
  }

  get place() {
    return this.stepper.index;
  }

  set place(index) {
    this.stepper.goTo(index);
  }

  /** @param {Findings} findings */
  canShow({ solution }) {
    return Boolean(solution?.trial.predictions.length);
  }

  /** @param {Findings} findings */
  show(findings) {
    this.#findings = findings;
    this.#table.replaceChildren(
      ...(findings.solution?.sheets.table ?? []).slice(1, 2).map(drawFigure),
    );
    this.stepper.load(findings.solution?.trial.predictions.length ?? 0);
  }

  /** @param {number} index */
  #draw(index) {
    const findings = this.#findings;
    if (!findings?.solution) {
      return;
    }
    const step = findings.solution.trial.predictions[index];
    const token = findings.phases.tokens.at(step.next);
    const terminal = token?.kind ?? findings.language.automata.parser.end;
    const { root, stack } = replay(findings, index);
    const shown = stack.slice(-MOST_SYMBOLS);
    this.#configuration.draw(
      findings,
      shown.map((tree) => ({ tree, isMarked: tree === stack.at(-1) })),
      stack.length - shown.length,
      step,
    );

    const { tone, verb } = ACTIONS[step.action];
    this.#action.show(tone, verb, ...describe(step, terminal));
    if (this.#sequel === "tree") {
      this.#tree.show([root], stack.slice(-1));
    } else {
      this.#markCell(step.symbol, terminal);
    }
    this.#editor.showStep(token?.span);
  }

  /**
   * @param {string} nonterminal
   * @param {string} terminal
   */
  #markCell(nonterminal, terminal) {
    const [header, ...rows] = this.#table.querySelectorAll("tr");
    const column = [...(header?.cells ?? [])].findLastIndex(
      (cell) => cell.textContent === terminal,
    );
    const cell = rows.find((row) => row.cells[0].textContent === nonterminal)?.cells[column];
    this.#table.querySelector(".acts")?.classList.remove("acts");
    cell?.classList.add("acts");
    cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/**
 * The tree after some moves, and the stack: those of its leaves that still wait, the top last.
 * @param {Findings} findings
 * @param {number} moves
 */
function replay({ solution, language, phases: { tokens } }, moves) {
  const { end, nonterminals } = language.automata.parser;
  const steps = solution?.trial.predictions ?? [];
  const heads = new Set(nonterminals.map(({ name }) => name));
  const here = tokens[steps[moves].next - 1]?.span.end ?? 0;
  /** @type {Item[]} */
  const items = [];
  const waiting = (/** @type {string} */ symbol) => {
    const look = heads.has(symbol)
      ? { className: "nonterminal", label: symbol }
      : { className: "terminal", label: "", detail: symbol };
    items.push({ id: items.length, ...look, span: { start: here, end: here }, children: [] });
    return items[items.length - 1];
  };
  const root = waiting(steps[0].symbol);
  const stack = [waiting(end), root];
  for (const { action, symbols, next } of steps.slice(0, moves)) {
    const [top] = stack.splice(-1);
    if (action === "match") {
      top.span = tokens[next].span;
      top.className += " role-name";
    } else {
      top.children = symbols.map(waiting);
      top.detail = symbols.length ? "" : "ε";
      stack.push(...top.children.toReversed());
    }
  }
  items.toReversed().forEach((item) => (item.span = spanOf(item.children) ?? item.span));
  return { root, stack };
}

/**
 * @param {Prediction} step
 * @param {string} terminal the next one
 */
function describe({ action, symbol, symbols }, terminal) {
  const code = (/** @type {string} */ text) => element("code", "", text);
  switch (action) {
    case "predict":
      return sayWith(
        "%s, since %s is next",
        code(writeRule({ head: symbol, body: symbols })),
        code(terminal),
      );
    case "match":
      return [code(symbol)];
    case "accept":
      return [say("The stack and the input are both used up.")];
    case "error":
      return sayWith("%s is on top, and %s cannot come here.", code(symbol), code(terminal));
  }
}
