/** @import { Problem, Span } from "../model.js" */
/** @import { Marks } from "./marks.js" */
import { element, quoted } from "../dom.js";
import { say } from "../say.js";
import { excerpt } from "../text.js";

/** More notes than this would bury the program; the other places are only underlined. */
const MOST_NOTES = 10;

/**
 * Underlines each problem, and explains it under its line.
 * @param {Marks} marks
 * @param {Problem[]} problems
 * @param {string} text
 */
export function markProblems(marks, problems, text) {
  for (const [index, problem] of problems.entries()) {
    if (problem.span) {
      marks.add(visiblePart(problem.span, text), `underlined ${problem.severity}`, problem.message);
      for (const related of problem.related) {
        marks.add(related.span, "underlined related", related.words);
      }
      if (index < MOST_NOTES) {
        marks.addNote(problem.span.start, noteOn(problem, text));
      }
    }
  }
}

/**
 * Something missing has no width, so the character before it is underlined.
 * @param {Span} span
 * @param {string} text
 */
function visiblePart(span, text) {
  const before = [...text.slice(Math.max(0, span.start - 2), span.start)].pop() ?? "";
  return span.start < span.end ? span : { start: span.start - before.length, end: span.end };
}

/**
 * @param {Problem} problem
 * @param {string} text
 */
function noteOn({ severity, code, message, label, related, advice }, text) {
  const heading = severity === "error" ? say("error") : say("warning");
  const details = [
    label,
    ...related.map(
      (other) => other.words && `\`${excerpt(text, other.span, 24)}\`: ${other.words}`,
    ),
    ...advice.map((line) => `${line.heading}: ${line.words}`),
  ];
  return element(
    "div",
    `problem ${severity}`,
    element("div", "message", element("b", "", `${heading} ${code} `), ...quoted(message)),
    ...details.filter(Boolean).map((line) => element("div", "detail", ...quoted(line))),
  );
}
