// The dialog that tells the grader how to read a line of one team's answers.

import { block } from "./answers.js";
import { badge, button, element, prose, sentence } from "./dom.js";
import { count, page, rounded, suite } from "./model.js";
import { adopt, messageOf, request } from "./server.js";

/** @import { Answer, Child, Team } from "./types.js" */
/** @typedef {{ team: string, key: string, pattern: string }} Correction */
/** @typedef {{ name: string, from: string, to: string, reason?: string }} Shift */

/** Matches the lines that differ from this one only in their numbers. @param {string} line */
function patternFor(line) {
  const literal = line.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return `^\\s*${literal.replace(/[0-9]+/g, "[0-9]+")}`;
}

/** @param {Correction} correction @param {(children: Child[]) => void} show */
async function preview(correction, show) {
  /** @type {{ shifts: Shift[], from: number, to: number }} */
  const { shifts, from, to } = await request("preview", correction);
  const accept = button("", "Accept", () => {
    show([sentence("quiet", "Writing…")]);
    request("correct", correction).then(
      (standing) => {
        document.querySelector("dialog")?.close();
        adopt(standing);
      },
      (error) => show([sentence("problem", messageOf(error))]),
    );
  });
  const changes = shifts.map(({ name, from, to, reason }) =>
    element("li", {}, `${name}: `, badge(from), " → ", badge(to), " ", prose(reason ?? "")),
  );
  const effect = `The grader's mark would go from ${rounded(from)} to ${rounded(to)}.`;
  show([
    element("p", {}, `${count(shifts.length, "verdict")} would change. ${effect} `, accept),
    element("ul", { tabindex: "0" }, changes),
  ]);
  accept.focus();
}

/** @param {Correction} correction @param {(children: Child[]) => void} show */
function propose(correction, show) {
  const { team, key, pattern } = correction;
  if (page.canWrite) {
    show([sentence("quiet", "Running this team again…")]);
    preview(correction, show).catch((error) => show([sentence("problem", messageOf(error))]));
  } else {
    show([
      sentence("quiet", "Copy this to `suite.toml`, and grade again:"),
      block(`[wording.${JSON.stringify(team)}]\n${key} = [${JSON.stringify(pattern)}]\n`),
    ]);
  }
}

/** @param {Team} team @param {string[]} lines */
function openCorrection(team, lines) {
  const options = lines.map((each) => element("option", {}, each));
  const line = element("select", { size: "6" }, options);
  const key = element(
    "select",
    {},
    element("option", { value: "ignore" }, "noise, and no part of the answer"),
    element("option", { value: "error" }, "an error message"),
  );
  const pattern = element("input", { type: "text", required: "", spellcheck: "false" });
  const outcome = element("div", { role: "status" });
  const form = element(
    "form",
    {},
    element("label", {}, "This line", line),
    element("label", {}, "is", key),
    element("label", {}, "and so is every line in which this expression is found", pattern),
    element("button", { type: "submit" }, "See what would change"),
    button("", "Close", () => document.querySelector("dialog")?.close()),
  );
  const heading = element("h2", { id: "correcting" }, `How to read ${team.label}`);
  const dialog = element("dialog", { "aria-labelledby": heading.id }, heading, form, outcome);
  const choose = () => (pattern.value = patternFor(lines[line.selectedIndex]));
  line.selectedIndex = 0;
  choose();
  line.addEventListener("change", choose);
  form.addEventListener("input", () => outcome.replaceChildren());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    propose({ team: team.name, key: key.value, pattern: pattern.value }, (children) =>
      outcome.replaceChildren(element("div", {}, children)),
    );
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

/** Only `meaning` learns a wording. @param {Team} team @param {Answer} answer */
export function correctionButton(team, { stdout, stderr }) {
  const all = `${stdout ?? ""}\n${stderr ?? ""}`.split("\n").filter((line) => line.trim());
  return (
    all.length > 0 &&
    suite.cases.some(({ compare }) => compare === "meaning") &&
    button("l", "Misread line…", () => openCorrection(team, [...new Set(all)]))
  );
}
