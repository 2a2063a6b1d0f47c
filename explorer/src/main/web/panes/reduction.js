/** @import { Findings, Reduction, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, quoted, scroller } from "../dom.js";
import { say, sayIn, sayWith } from "../say.js";
import { excerpt } from "../text.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { Output } from "./output.js";
import { Definitions, TOO_LARGE, TermDrawing } from "./term-drawing.js";

/** @type {Record<string, string | undefined>} */
const RULES = {
  β: say("The argument takes the place of the parameter."),
  δ: say("An operator is applied to values."),
  if: say("The condition chooses a side."),
};

/**
 * Any other step goes by the name of its rule.
 * @type {Record<string, {tone: string, verb: string} | undefined>}
 */
const MILESTONES = {
  open: { tone: "call", verb: sayIn("badge of a step", "open") },
  end: { tone: "end", verb: sayIn("badge of a step", "end") },
  abort: { tone: "abort", verb: sayIn("badge of a step", "abort") },
};

/**
 * The term being reduced, by one redex or by one instruction at a time.
 * @implements {View}
 */
export class ReductionView {
  needsRun = true;
  stepper = new Stepper((index) => this.#draw(index));
  #notice = element("p", "notice");
  #action = new ActionLine();
  #bindings = scroller("bindings", say("Variables of the state"));
  #term = scroller("term", say("Term"));
  #definitions = new Definitions();
  #output = new Output();
  #grain;
  #editor;
  /** @type {Findings | undefined} */
  #findings;
  /** @type {number[]} the steps of the reduction that this view stops at */
  #stops = [];

  /**
   * @param {Editor} editor
   * @param {"instructions" | "redexes"} grain how fine its steps are
   */
  constructor(editor, grain) {
    this.#grain = grain;
    this.title = grain === "redexes" ? say("Redexes") : say("Instructions");
    this.#editor = editor;
    const parts = [
      this.#action.element,
      this.#bindings,
      this.#term,
      this.#definitions.element,
      this.#output.element,
    ];
    this.element = element("div", "pane reduction", this.stepper.element, this.#notice, ...parts);
  }

  get place() {
    return this.#stops[this.stepper.index] ?? 0;
  }

  set place(step) {
    this.stepper.goTo(d3.bisectRight(this.#stops, step) - 1);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return !phases.failedStage;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { trace, runFailure } = findings;
    const reduction = trace?.reduction;
    this.#findings = findings;
    this.element.classList.toggle("waiting", !trace && !runFailure);
    if (trace || runFailure) {
      const failure = runFailure ? say("There are no steps, because %s.", runFailure) : TOO_LARGE;
      this.element.classList.toggle("failed", !reduction);
      this.#notice.replaceChildren(...quoted(reduction ? (reduction.cut ?? "") : failure));
    }
    if (reduction) {
      const last = reduction.steps.length - 1;
      this.#stops = d3
        .range(last + 1)
        .filter(
          (i) => this.#grain === "redexes" || i === last || reduction.steps[i].rule === "open",
        );
      this.#definitions.show(findings);
      this.stepper.load(this.#stops.length);
    }
  }

  /** @param {number} index */
  #draw(index) {
    const findings = this.#findings;
    const reduction = findings?.trace?.reduction;
    if (findings && reduction) {
      const step = reduction.steps[this.#stops[index]];
      const { tone, verb } = MILESTONES[step.rule] ?? { tone: "", verb: step.rule };
      this.#action.show(tone, verb, ...describe(findings, reduction, step));
      const drawing = new TermDrawing(this.#editor, findings, reduction.shapes, true);
      this.#term.replaceChildren(drawing.draw(step.shape));
      this.#drawBindings(drawing, reduction.states[step.state]);
      const marks = [...this.#term.querySelectorAll("mark")];
      for (const mark of [marks.at(-1), marks[0]]) {
        mark?.scrollIntoView({ block: "nearest", inline: "nearest" });
      }
      const before = reduction.steps[this.#stops[index - 1]]?.printed ?? 0;
      this.#output.draw(reduction.output, before, step.printed);
      this.#editor.showStep(step.origin);
    }
  }

  /**
   * @param {TermDrawing} drawing
   * @param {Reduction["states"][number]} state
   */
  #drawBindings(drawing, state) {
    const chips = state.map(({ name, shape }) =>
      element("code", "chip", `${name} = `, drawing.draw(shape)),
    );
    this.#bindings.hidden = !state.length;
    this.#bindings.replaceChildren(element("h2", "", say("Latest state")), ...chips);
  }
}

/**
 * @param {Findings} findings
 * @param {Reduction} reduction
 * @param {Reduction["steps"][number]} step
 */
function describe({ program, language }, { ending }, { rule, origin }) {
  if (rule === "open" && origin) {
    return sayWith(
      "%s is applied to the state.",
      element("code", "", excerpt(program.text, origin, 40)),
    );
  } else if (rule === "end") {
    return ending
      ? sayWith("The term is a state: %s", element("code", "", ending))
      : [say("The term is a state.")];
  }
  const equation = language.combinators.find(({ name }) => name === rule)?.equation;
  return [equation ? element("code", "", equation) : (RULES[rule] ?? ending)];
}
