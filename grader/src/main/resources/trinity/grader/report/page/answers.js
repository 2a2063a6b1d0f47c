// Shows a program beside a team's answer and the right one.

import { badge, element, sentence } from "./dom.js";

/** @import { Answer, Child, Excerpt, Problem, ShownFile } from "./types.js" */

/** @param {string} text @param {string} [style] */
export function block(text, style = "output") {
  return element("pre", { class: style, tabindex: "0" }, text);
}

/**
 * The numbers are a column of their own, so that copying the text leaves them behind.
 * @param {number} first @param {number} lines @param {Child[]} text
 */
function numbered(first, lines, text) {
  const numbers = Array.from({ length: lines }, (_, at) => first + at).join("\n");
  return element(
    "div",
    { class: "listing" },
    element("pre", { "aria-hidden": "true" }, numbers),
    element("pre", { tabindex: "0" }, text),
  );
}

/** @param {string} text @param {Excerpt} [place] the part to mark */
export function listing(text, place) {
  const lines = text.replace(/\r?\n$/, "").split(/\r\n|\r|\n/);
  const whole = lines.join("\n");
  if (place && place.line <= lines.length) {
    const column = place.before.length - place.before.lastIndexOf("\n") - 1;
    const start = lines.slice(0, place.line - 1).join("").length + place.line - 1 + column;
    if (place.marked && whole.startsWith(place.marked, start)) {
      const mark = element("mark", {}, place.marked);
      const rest = whole.slice(start + place.marked.length);
      return numbered(1, lines.length, [whole.slice(0, start), mark, rest]);
    }
  }
  return numbered(1, lines.length, [whole]);
}

/** @param {Excerpt} place */
function excerpt({ line, before, marked, after }) {
  const mark = marked
    ? element("mark", {}, marked)
    : element("mark", { class: "end" }, after ? "end of line" : "end of output");
  const first = line - before.split("\n").length + 1;
  return numbered(first, (before + marked + after).split("\n").length, [before, mark, after]);
}

/** @param {string} style @param {string} heading @param {...(Child | Child[])} children */
export function side(style, heading, ...children) {
  return element("div", { class: style }, element("h3", {}, heading), ...children);
}

/** @param {Excerpt | undefined} place */
function firstDifference(place) {
  return place && [sentence("quiet", "Where they first differ:"), excerpt(place)];
}

/** @param {ShownFile} file @returns {Child[]} */
function writtenFile({ name, about, text, png }) {
  return [
    element("p", { class: "quiet" }, element("code", {}, name), `: ${about}`),
    text && block(text),
    png && element("img", { class: "picture", alt: name, src: `data:image/png;base64,${png}` }),
  ];
}

/**
 * @param {{ stdout?: string, stderr?: string, exitCode?: number, files?: ShownFile[] }} answer
 * @returns {Child[]}
 */
export function streams({ stdout, stderr, exitCode, files }) {
  return [
    stdout ? block(stdout) : !stderr && !files && sentence("quiet", "Nothing."),
    ...(stderr ? [sentence("quiet", "On standard error:"), block(stderr)] : []),
    Boolean(exitCode) && sentence("quiet", `Exit code ${exitCode}.`),
    ...(files ?? []).flatMap(writtenFile),
  ];
}

/** @param {Problem} asked @param {Excerpt} [place] */
export function programSide({ program, input }, place) {
  const given = input ? [sentence("quiet", "Input:"), listing(input)] : [];
  return side("program", "Program", listing(program, place), given);
}

/** @param {Problem} asked @param {Excerpt} [place] */
export function expectedSide({ expected, files }, place) {
  return side(
    "expected",
    "A right answer",
    streams({ stdout: expected, files }),
    firstDifference(place),
  );
}

/** @param {Problem} asked @param {Answer} answer */
export function comparison(asked, answer) {
  const { difference } = answer;
  return element(
    "div",
    { class: "sides" },
    programSide(asked, answer.source),
    side("actual", "The team's answer", streams(answer), firstDifference(difference?.actual)),
    expectedSide(asked, difference?.expected),
  );
}

/** @param {Answer} answer */
export function verdictOf(answer) {
  return element(
    "div",
    { class: "verdict" },
    badge(answer.verdict),
    sentence("reason", answer.reason),
  );
}

/** A long line may hide its mark off to the right. */
export function scrollToMarks() {
  for (const mark of document.querySelectorAll("mark")) {
    const text = mark.closest("pre");
    if (text) {
      text.scrollLeft = mark.offsetLeft - text.clientWidth / 2;
    }
  }
}
