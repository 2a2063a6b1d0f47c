// All that has been decided. One decision that was made for many is changed for all at once.

import { withdraw } from "./deciding.js";
import { button, element, link, prose, sentence } from "./dom.js";
import { EVERYONE, count, findingOf, page, rounded, teamsWith } from "./model.js";
import { decide } from "./server.js";
import { decisionGroups, decisionsAt, effectOf, marksLike, stakeOf } from "./subjects.js";
import { folded } from "./teams.js";

/** @import { Child, Decision } from "./types.js" */

/** @param {Decision} decision @returns {Child} */
function linkTo({ team: key, kind, name }) {
  const team = page.standing.teams.find((each) => each.key === key);
  if (key === EVERYONE && teamsWith(name).length > 0) {
    const summary = findingOf(teamsWith(name)[0], name)?.summary ?? "";
    return link(["finding", name], "Every team: ", prose(summary));
  } else if (!team) {
    return `${key} ${name}: not in these results`;
  }
  const parts = { cases: ["case", name], findings: ["finding", name], team: [], topics: [] }[kind];
  const what = (kind === "findings" && findingOf(team, name)?.summary) || name;
  return link(["team", team.name, ...parts], team.label, what ? [": ", ...prose(what)] : []);
}

/** @param {Decision[]} group */
function editor(group) {
  const [first] = group;
  const { kind } = first;
  const marks = element("input", {
    type: "number",
    required: "",
    min: "0",
    max: String(rounded(stakeOf(group))),
    step: "any",
    value: String(rounded(marksLike(first, group))),
  });
  const comment = element("input", { required: "", pattern: ".*\\S.*", value: first.comment });
  const name = { team: "Mark", findings: "Price", cases: "Price of them all", topics: "" }[kind];
  const form = element(
    "form",
    { class: "controls" },
    name && element("label", { class: "field marks" }, name, marks),
    element("label", { class: "field comment" }, "Comment", comment),
    element("button", { type: "submit" }, "Change"),
    button("", "Withdraw", () => withdraw(group)),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const reworded = group.map((each) => ({ ...each, comment: comment.value }));
    const keepsMarks = marks.value === marks.defaultValue;
    decide(
      keepsMarks ? reworded : decisionsAt(group, marks.valueAsNumber, comment.value),
      "Changed.",
    );
  });
  return form;
}

/** @returns {Child[]} */
export function decisionsView() {
  const groups = decisionGroups().map((group) => {
    const covered = group.map((each) => element("li", {}, linkTo(each)));
    const noun = { team: "team", cases: "answer", findings: "finding", topics: "topic" };
    return element(
      "section",
      { class: "decision" },
      element("h3", {}, prose(`${group[0].comment}: ${effectOf(group[0])}`)),
      folded(count(group.length, noun[group[0].kind]), element("ul", {}, covered)),
      page.canWrite && editor(group),
    );
  });
  return [
    element("h2", {}, "Decisions"),
    sentence("quiet", groups.length > 0 ? "They are in `overrides.toml`." : "There are none yet."),
    ...groups,
  ];
}
