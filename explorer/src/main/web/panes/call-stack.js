/** @import { Change, Frame, RunStep, Span, Trace } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, lightOnly, scroller } from "../dom.js";
import { say, sayCount, sayIn } from "../say.js";
import { contains } from "../spans.js";
import { Positions } from "../text.js";
import { drawValue } from "./values.js";

const INNERMOST_SHOWN = 12;
const MOST_VARIABLES = 100;

/** The calls in progress, innermost first, each with its variables. */
export class CallStack {
  element = scroller("frames", say("Call stack"));
  positions = new Positions("");
  #editor;
  /** @type {Map<number, HTMLElement>} by the start of the declaration, in the innermost call */
  #cards = new Map();

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  /**
   * @param {Trace} trace
   * @param {RunStep} step
   * @param {Span} [entered] the name of a function that the step enters, in its declaration
   */
  draw(trace, step, entered) {
    const innermost = trace.frames[step.frame];
    const frames = [{ ...innermost, at: entered ?? innermost.at }];
    for (let { caller } = frames[0]; caller !== undefined; { caller } = trace.frames[caller]) {
      frames.push(trace.frames[caller]);
    }
    const hidden = frames.splice(INNERMOST_SHOWN, frames.length - INNERMOST_SHOWN - 1).length;
    this.#cards.clear();
    const drawn = frames.map((frame, i) => this.#drawFrame(trace, frame, i ? undefined : step));
    if (hidden) {
      drawn.splice(-1, 0, element("p", "more", sayCount(hidden, "%s more call", "%s more calls")));
    }
    this.element.replaceChildren(...drawn);
    const change = drawn[0].querySelector("td.changed") ?? drawn[0].querySelector(".changed");
    if (step.kind === "call" || step.kind === "return") {
      this.element.scrollTop = 0;
    }
    change?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {Span | undefined} declaration */
  light(declaration) {
    lightOnly(this.element, [declaration && this.#cards.get(declaration.start)]);
  }

  /**
   * @param {Trace} trace
   * @param {Frame} frame
   * @param {RunStep} [step] if the frame is the innermost
   */
  #drawFrame(trace, frame, step) {
    const changes = new Map(step?.changes.map((change) => [change.variable, change]));
    const shown = d3
      .range(frame.variables.length)
      .filter((i) => i < MOST_VARIABLES || changes.has(frame.variables[i]))
      .slice(0, 2 * MOST_VARIABLES);
    const hidden = new Set(
      frame.variables
        .map((variable) => trace.variables[variable])
        .map(({ scope, hides }) => contains(scope, frame.at.start) && hides?.start),
    );
    const cards = shown.map((i) => {
      const variable = frame.variables[i];
      const card = this.#drawVariable(trace, variable, frame.values[i], changes.get(variable));
      if (hidden.has(trace.variables[variable].span.start)) {
        card.classList.add("hidden");
        card.firstElementChild?.append(" ", element("small", "", sayIn("a variable", "hidden")));
      }
      return card;
    });
    if (shown.length < frame.variables.length) {
      cards.push(
        element(
          "p",
          "more",
          sayCount(frame.variables.length - shown.length, "%s more variable", "%s more variables"),
        ),
      );
    }
    if (step?.kind === "return" && step.result !== undefined) {
      const label = element("div", "label", element("b", "", say("returns")));
      cards.push(element("div", "variable result changed", label, drawValue(trace, step.result)));
    }
    const line = step?.kind === "end" ? "" : say("line %s", this.positions.line(frame.at.start));
    const title = frame.caller === undefined ? sayIn("title of a scope", "program") : frame.name;
    const heading = element("h2", "", title, element("small", "", line));
    return element(
      "section",
      step ? "frame innermost" : "frame",
      this.#editor.link(heading, frame.at),
      element("div", "variables", ...cards),
    );
  }

  /**
   * @param {Trace} trace
   * @param {number} variable
   * @param {number} value
   * @param {Change} [change]
   */
  #drawVariable(trace, variable, value, change) {
    const { name, type, span } = trace.variables[variable];
    const card = element(
      "div",
      change ? "variable changed" : "variable",
      element("div", "label", element("b", "name", name), " ", element("span", "type", type)),
      drawValue(trace, value, change?.before),
    );
    if (!this.#cards.has(span.start)) {
      this.#cards.set(span.start, card);
    }
    return this.#editor.link(card, span);
  }
}
