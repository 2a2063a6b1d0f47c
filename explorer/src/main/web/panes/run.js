/** @import { Findings, Pane, RunStep, Trace } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element } from "../dom.js";
import { Positions, count, excerpt } from "../text.js";
import { Stepper } from "../widgets/stepper.js";
import { CallStack } from "./call-stack.js";

/** Only the end of a long output is laid out, so that stepping stays quick. */
const LONGEST_OUTPUT = 30_000;

const VERBS = {
  statement: "next",
  loop: "loop",
  call: "enter",
  return: "leave",
  end: "end",
  abort: "abort",
};

/**
 * The run, step by step: what comes next, the calls with their variables, and the output so far.
 * @implements {Pane}
 */
export class RunPane {
  stage = "run";
  title = "Run";
  stepper = new Stepper((index) => this.#draw(index));
  #notice = element("p", "notice");
  #action = element("div", "action");
  #output = element("pre");
  #editor;
  #calls;
  /** @type {Findings | undefined} */
  #findings;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#calls = new CallStack(editor);
    this.stepper.addJump("Over", "o", "Step over calls", () => this.#stepOver());
    this.stepper.addJump("To cursor", "c", "Go on to the cursor's line", () => this.#toCursor());
    this.#action.ariaLive = "polite";
    this.#output.tabIndex = 0;
    this.element = element(
      "div",
      "pane run",
      this.stepper.element,
      this.#notice,
      this.#action,
      this.#calls.element,
      element("section", "output", element("h2", "", "Output"), this.#output),
    );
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
      this.#notice.textContent = `There is no trace, because ${runFailure}.`;
    } else if (trace) {
      this.#notice.textContent = trace.cut ?? "";
      this.#calls.positions = new Positions(program.text);
      this.stepper.load(trace.steps.length);
    }
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#calls.light(this.#findings?.names.at(offset)?.symbol.span);
  }

  #stepOver() {
    const { steps = [], frames = [] } = this.#findings?.trace ?? {};
    const { index } = this.stepper;
    const depthAt = (/** @type {number} */ i) => frames[steps[i].frame].depth;
    const next = steps.findIndex((_, i) => i > index && depthAt(i) <= depthAt(index));
    return next < 0 ? steps.length - 1 : next;
  }

  /** The next step on the cursor's line, or failing that the first. */
  #toCursor() {
    const { steps = [], frames = [] } = this.#findings?.trace ?? {};
    const { positions } = this.#calls;
    const line = positions.line(this.#editor.cursor ?? 0);
    const isThere = (/** @type {RunStep} */ step) => {
      const { start, end } = frames[step.frame].at;
      return positions.line(start) <= line && line <= positions.line(end);
    };
    const next = steps.findIndex((step, i) => i > this.stepper.index && isThere(step));
    return next < 0 ? steps.findIndex(isThere) : next;
  }

  /** @param {number} index */
  #draw(index) {
    const { trace, program } = this.#findings ?? {};
    if (trace && program) {
      const step = trace.steps[index];
      const { at, caller } = trace.frames[step.frame];
      const waiting = caller === undefined ? [] : [trace.frames[caller].at];
      this.#action.className = `action ${step.kind}`;
      this.#action.replaceChildren(...describe(trace, step, excerpt(program.text, at, 200)));
      this.#drawOutput(trace.output, trace.steps[index - 1]?.printed ?? 0, step.printed);
      this.#calls.draw(trace, step);
      this.#editor.showStep(step.kind === "end" ? undefined : at, waiting);
    }
  }

  /**
   * @param {string} output
   * @param {number} before how much had been printed a step earlier
   * @param {number} now
   */
  #drawOutput(output, before, now) {
    const excess = Math.max(0, now - LONGEST_OUTPUT);
    const lineStart = excess && output.indexOf("\n", excess) + 1;
    const start = lineStart > excess && lineStart < now ? lineStart : excess;
    const fresh = Math.max(start, before);
    this.#output.replaceChildren(
      element("span", "more", start ? `${count(start, "earlier character")}\n` : ""),
      output.slice(start, fresh),
      element("mark", "", output.slice(fresh, now)),
    );
    this.#output.scrollTop = this.#output.scrollHeight;
  }
}

/**
 * @param {Trace} trace
 * @param {RunStep} step
 * @param {string} source of the step
 */
function describe(trace, { kind }, source) {
  const verb = element("b", "verb", VERBS[kind]);
  switch (kind) {
    case "end":
      return [verb, " The program has ended."];
    case "abort":
      return [verb, " ", trace.problems[0]?.message ?? ""];
    default:
      return [verb, " ", element("code", "", source)];
  }
}
