/** @import { Findings } from "./model.js" */
/** @import { Editor } from "./editor/editor.js" */
import { problemsOf } from "./analysis.js";
import { button, byId, element, quoted } from "./dom.js";
import { grouped, say, sayCount } from "./say.js";
import { Positions } from "./text.js";

const bar = byId("status", HTMLElement);

/**
 * Sums up the findings in the line under the editor.
 * @param {Findings} findings
 * @param {Editor} editor
 */
export function showStatus(findings, editor) {
  const problems = problemsOf(findings);
  const errors = problems.filter((problem) => problem.severity === "error");
  const worst = errors.length ? errors : problems;
  if (findings.runFailure) {
    showFailure(findings.runFailure);
  } else if (findings.solution && !worst.length) {
    show("fine", element("span", "", findings.solution.summary));
  } else if (!worst.length) {
    show(
      "fine",
      sayCount(findings.phases.tokens.length, "No errors · %s token", "No errors · %s tokens"),
    );
  } else {
    const { severity, span, message } = worst[0];
    const unlisted = findings.phases.unlistedProblems;
    const place = span && new Positions(findings.program.text).describe(span.start);
    const listed = errors.length
      ? sayCount(errors.length, "%s error", "%s errors")
      : sayCount(problems.length, "%s warning", "%s warnings");
    show(
      severity,
      unlisted ? say("%s, and %s more", listed, grouped(unlisted)) : listed,
      span
        ? button(`${place} ${message}`, say("Go there"), () => editor.goTo(span))
        : element("span", "", ...quoted(message)),
    );
  }
}

/** @param {string} reason */
export function showFailure(reason) {
  show("error", element("span", "", ...quoted(reason[0].toUpperCase() + reason.slice(1))));
}

/**
 * @param {string} tone
 * @param {...(Node | string)} parts
 */
function show(tone, ...parts) {
  bar.className = tone;
  bar.replaceChildren(...parts);
}
