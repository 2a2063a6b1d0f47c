/** @import { Findings, RunStep, Trace, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, quoted } from "../dom.js";
import { say, sayCount, sayIn, sayWith } from "../say.js";
import { Positions, excerpt } from "../text.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { CallStack } from "./call-stack.js";
import { Evaluation } from "./evaluation.js";
import { Output } from "./output.js";

/** An output of more lines and no more columns than these stands beside the variables. */
const TALL_OUTPUT = { lines: 9, columns: 36 };

/** A part of an expression must leave room for what is said of it. */
const LONGEST_QUOTED = { statement: 200, part: 40 };

const VERBS = {
  statement: sayIn("badge of a step", "next"),
  loop: sayIn("badge of a step", "loop"),
  call: sayIn("badge of a step", "enter"),
  return: sayIn("badge of a step", "leave"),
  end: sayIn("badge of a step", "end"),
  abort: sayIn("badge of a step", "abort"),
  value: sayIn("badge of a step", "value"),
  skip: sayIn("badge of a step", "skip"),
};

/**
 * The run, step by step: what comes next, the calls with their variables, and the output so far.
 * @implements {View}
 */
export class RunView {
  needsRun = true;
  stepper = new Stepper((index) => this.#draw(index));
  #notice = element("p", "notice");
  #action = new ActionLine();
  #output = new Output();
  #evaluation;
  #editor;
  #calls;
  /** @type {Findings | undefined} */
  #findings;
  /** @type {RunStep[]} */
  #steps = [];

  /**
   * @param {Editor} editor
   * @param {"statements" | "expressions"} grain how fine its steps are
   */
  constructor(editor, grain) {
    this.title = grain === "expressions" ? say("Expressions") : say("Statements");
    this.#editor = editor;
    this.#calls = new CallStack(editor);
    this.#evaluation = grain === "expressions" ? new Evaluation(editor) : undefined;
    this.stepper.addJump(sayIn("button", "Over"), "o", say("Step over calls"), () =>
      this.#stepOver(),
    );
    this.stepper.addJump(say("To cursor"), "c", say("Go on to the cursor's line"), () =>
      this.#toCursor(),
    );
    this.element = element(
      "div",
      "pane run",
      this.stepper.element,
      this.#notice,
      this.#action.element,
      this.#evaluation?.element ?? "",
      element("div", "state", this.#calls.element, this.#output.element),
    );
  }

  /** Counted in the steps that are not inside an expression. */
  get place() {
    return this.#steps.slice(1, this.stepper.index + 1).filter((step) => !step.span).length;
  }

  set place(count) {
    const step = this.#findings?.trace?.steps[count];
    this.stepper.goTo(step ? this.#steps.indexOf(step) : 0);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return !phases.failedStage;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { program, trace, runFailure } = findings;
    this.#findings = findings;
    // Until the new run is known, the old one stays, dimmed, so that typing causes no flicker.
    this.element.classList.toggle("waiting", !trace && !runFailure);
    this.element.classList.toggle("failed", Boolean(runFailure));
    if (runFailure) {
      this.#notice.replaceChildren(...quoted(say("There is no trace, because %s.", runFailure)));
    } else if (trace) {
      const isInnerCut = this.#evaluation && trace.innerCut;
      const innerCut = sayCount(
        trace.inner.length,
        "Expressions are opened for their first %s step.",
        "Expressions are opened for their first %s steps.",
      );
      this.#notice.textContent = `${trace.cut ?? ""} ${isInnerCut ? innerCut : ""}`.trim();
      this.element.classList.toggle("tall-output", isTall(trace.output));
      this.#calls.positions = new Positions(program.text);
      this.#steps = this.#evaluation ? withInnerSteps(trace) : trace.steps;
      this.stepper.load(this.#steps.length);
    }
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#calls.light(this.#findings?.names.at(offset)?.symbol.span);
  }

  #stepOver() {
    const frames = this.#findings?.trace?.frames;
    const depthOf = (/** @type {RunStep} */ step) => frames?.[step.frame].depth ?? 0;
    const depth = depthOf(this.#steps[this.stepper.index]);
    const next = this.stepper.find(this.#steps, (step) => depthOf(step) <= depth);
    return next < 0 ? this.#steps.length - 1 : next;
  }

  /** The next statement on the cursor's line, or failing that the first. */
  #toCursor() {
    const frames = this.#findings?.trace?.frames;
    const { positions } = this.#calls;
    const line = positions.line(this.#editor.cursor ?? 0);
    const isThere = (/** @type {RunStep} */ step) => {
      const at = step.span ? undefined : frames?.[step.frame].at;
      return Boolean(at && positions.line(at.start) <= line && line <= positions.line(at.end));
    };
    const next = this.stepper.find(this.#steps, isThere);
    return next < 0 ? this.#steps.findIndex(isThere) : next;
  }

  /** @param {number} index */
  #draw(index) {
    const { trace, program, names } = this.#findings ?? {};
    if (trace && program && names) {
      const step = this.#steps[index];
      const { at, caller } = trace.frames[step.frame];
      const waiting = caller === undefined ? [] : [trace.frames[caller].at];
      const source = excerpt(
        program.text,
        step.span ?? at,
        step.span ? LONGEST_QUOTED.part : LONGEST_QUOTED.statement,
      );
      this.#action.show(step.kind, VERBS[step.kind], ...describe(trace, step, source));
      this.#evaluation?.draw(trace, this.#steps, index, program.text);
      this.#output.draw(trace.output, this.#steps[index - 1]?.printed ?? 0, step.printed);
      this.#calls.draw(trace, step, step.kind === "call" ? names.declarationOf(at) : undefined);
      this.#editor.showStep(step.kind === "end" ? undefined : (step.span ?? at), waiting);
    }
  }
}

/**
 * @param {Trace} trace
 * @returns {RunStep[]}
 */
function withInnerSteps({ steps, inner }) {
  const following = d3.group(inner, (step) => step.after - 1);
  return steps.flatMap((step, index) => [
    step,
    ...(following.get(index) ?? []).map((each) => ({ ...each, changes: [] })),
  ]);
}

/** @param {string} output */
function isTall(output) {
  const lines = output.trimEnd().split("\n");
  return (
    lines.length > TALL_OUTPUT.lines && lines.every((line) => line.length <= TALL_OUTPUT.columns)
  );
}

/**
 * @param {Trace} trace
 * @param {RunStep} step
 * @param {string} source of the step
 */
function describe(trace, { kind, result }, source) {
  const code = element("code", "", source);
  const value = result === undefined ? undefined : trace.values[result];
  switch (kind) {
    case "end":
      return [say("The program has ended.")];
    case "abort":
      return quoted(trace.problems[0]?.message ?? "");
    case "skip":
      return sayWith("%s is not evaluated: the left side has decided.", code);
    case "value":
      return value && "text" in value
        ? sayWith("%s is %s", code, element("code", "", value.text))
        : [code];
    default:
      return [code];
  }
}
