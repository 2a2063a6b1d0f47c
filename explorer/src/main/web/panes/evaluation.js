/** @import { RunStep, Span, Trace } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, scroller } from "../dom.js";
import { say, sayIn } from "../say.js";
import { shorten } from "../text.js";
import { drawValue } from "./values.js";

const MOST_PARTS = 40;
const LONGEST_PIECE = 60;

/** A statement, with the value of each part that has been computed under that part. */
export class Evaluation {
  element = scroller("evaluation", say("Values in the statement"));
  #editor;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  /**
   * @param {Trace} trace
   * @param {RunStep[]} steps
   * @param {number} index
   * @param {string} text
   */
  draw(trace, steps, index, text) {
    const { at } = trace.frames[steps[index].frame];
    const parts = partsUpTo(trace, steps, index);
    // The source is cut wherever a part starts or ends, and each piece is a column.
    const spans = [at, ...parts.map(({ span }) => span)];
    const cuts = d3.sort(new Set(spans.flatMap(({ start, end }) => [start, end])));
    const pieces = d3
      .pairs(cuts)
      .map(([start, end]) => element("code", "", shorten(text.slice(start, end), LONGEST_PIECE)));
    const filled = pieces.map(() => 1);
    const bars = parts.map(({ step, span }) => {
      const [first, end] = [cuts.indexOf(span.start), cuts.indexOf(span.end)];
      const row = Math.max(...filled.slice(first, end)) + 1;
      filled.fill(row, first, end);
      const isSkipped = step.result === undefined;
      pieces.slice(first, end).forEach((piece) => isSkipped && piece.classList.add("skipped"));
      const value =
        step.result === undefined ? sayIn("an operand", "skipped") : drawValue(trace, step.result);
      const bar = element("div", isSkipped ? "part skipped" : "part", value);
      bar.classList.toggle("latest", step === steps[index]);
      bar.style.gridArea = `${row} / ${first + 1} / auto / ${end + 1}`;
      return this.#editor.link(bar, span);
    });
    this.element.replaceChildren(element("div", "", ...pieces, ...bars));
    this.element.querySelector(".latest")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/**
 * The last steps inside the statement at hand, passing over those of the calls that it made. A
 * return or an abort keeps them, since they are what led to it.
 * @param {Trace} trace
 * @param {RunStep[]} steps
 * @param {number} index
 */
function partsUpTo({ frames }, steps, index) {
  const { depth } = frames[steps[index].frame];
  /** @type {{step: RunStep, span: Span}[]} */
  const parts = [];
  const keepsParts = ["abort", "return"].includes(steps[index].kind);
  for (let i = keepsParts ? index - 1 : index; i >= 0 && parts.length < MOST_PARTS; i--) {
    const step = steps[i];
    if (frames[step.frame].depth <= depth) {
      if (!step.span || frames[step.frame].depth < depth) {
        break;
      }
      parts.unshift({ step, span: step.span });
    }
  }
  return parts;
}
