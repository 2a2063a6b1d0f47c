// The views of one team: its mark, one of its findings, and one of its answers.

import { block, comparison, programSide, side, streams, verdictOf } from "./answers.js";
import { correctionButton } from "./correcting.js";
import { decisionBar } from "./deciding.js";
import { badge, element, headingRow, link, prose, row, section } from "./dom.js";
import { sentence, table, teamLink } from "./dom.js";
import { answerOf, count, findingOf, markOf, rounded, submissionOf } from "./model.js";
import { teamsWith } from "./model.js";
import { oneFinding, someAnswers, wholeTeam } from "./subjects.js";

/** @import { Case, Child, Finding, Interview, Team } from "./types.js" */

/** @param {Team} team @param {...(Child | Child[])} more */
export function teamHeading(team, ...more) {
  const mark = `${markOf(team)}${team.held ? ", provisional" : ""}`;
  return element("h2", {}, teamLink(team), element("span", { class: "quiet" }, mark), ...more);
}

/** @param {string} summary @param {...(Child | Child[])} children */
export function folded(summary, ...children) {
  return element("details", {}, element("summary", {}, summary), ...children);
}

/** @param {Team} team @param {string[]} names */
function caseLinks(team, names) {
  const links = names.flatMap((name) => [link(["team", team.name, "case", name], name), " "]);
  return element("p", { class: "names" }, links);
}

/** @param {Team} team @param {Finding} finding @returns {Child[]} */
export function findingPanel(team, finding) {
  const others = teamsWith(finding.id).length - 1;
  const account = `${count(finding.cases.length, "case")}, ${count(finding.marks, "mark")}`;
  return [
    element(
      "p",
      {},
      element("b", {}, prose(finding.summary)),
      element("span", { class: "quiet" }, ` (${finding.topic}: ${account}) `),
      others > 0 && link(["finding", finding.id], `Shared with ${count(others, "team")}`),
    ),
    comparison(finding, finding.result),
  ];
}

/** What spoilt every case, if one thing did. @param {Team} team @returns {Child[]} */
export function problemPanel(team) {
  const { problem, log } = submissionOf(team);
  return [sentence("problem", problem), log && side("", "Build output", block(log))];
}

/** @param {Interview} interview */
function interviewPanel({ language, learnt, exchanges }) {
  const asked = folded(count(exchanges.length, "question"));
  // A class has thousands of exchanges, so they are drawn when they are wanted.
  const draw = () =>
    asked.append(
      ...exchanges.map((each) =>
        element(
          "div",
          { class: "sides" },
          programSide(each),
          side("actual", "The team's answer", streams(each), sentence("quiet", each.stopped)),
        ),
      ),
    );
  asked.addEventListener("toggle", draw, { once: true });
  const heading = `What the grader learnt of its wording for ${language}`;
  return element("div", {}, section(heading, learnt.map(prose)), exchanges.length > 0 && asked);
}

/** @param {Team} team */
function topicTable(team) {
  const rows = team.topics.map(({ name, score, maxScore, counted, thin }) =>
    row(
      name,
      `${rounded(score)}/${rounded(maxScore)}`,
      `${count(counted, "case")}${thin ? ": all, since other faults leave too few" : ""}`,
    ),
  );
  return table("Marks by topic", [headingRow(["Topic", "Marks", "Marked on"])], rows);
}

/** @param {Team} team @returns {Child[]} */
export function teamView(team) {
  const { cases, notes, found, repair, interviews = [], problem } = submissionOf(team);
  const explained = new Set(team.findings.flatMap((each) => each.cases));
  const rest = cases.filter(({ name, verdict }) => verdict !== "pass" && !explained.has(name));
  const findings = team.findings.map(({ id, summary, program, marks, cases }) => [
    link(["team", team.name, "finding", id], prose(summary)),
    element("span", { class: "quiet" }, ` ${count(marks, "mark")}, ${count(cases.length, "case")}`),
    element("div", {}, element("code", {}, program.replace(/\s+/g, " "))),
  ]);
  const others = (problem ? [] : rest).map(({ name, verdict, reason }) => [
    ...[badge(verdict), " ", link(["team", team.name, "case", name], name), " "],
    ...prose(reason ?? ""),
  ]);
  const commands = [found?.build, found?.command].filter((each) => each).join("\n");
  return [
    teamHeading(team, element("a", { class: "aside", href: team.page }, "The team's own page")),
    ...problemPanel(team),
    ...team.footnotes.map((each) => sentence("note", each)),
    section("Findings, the dearest first", findings),
    section("Failures that no finding explains", others),
    element("h3", {}, "Marks by topic"),
    topicTable(team),
    section("Notes", notes.map(prose)),
    repair && side("", "The staff's repair", block(repair.difference)),
    commands && side("", "How it was started", block(commands)),
    ...interviews.map(interviewPanel),
    decisionBar(wholeTeam(team)),
  ];
}

/** @param {Team} team @param {string} id @returns {Child[] | undefined} */
export function teamFindingView(team, id) {
  const finding = findingOf(team, id);
  return (
    finding && [
      teamHeading(team),
      ...findingPanel(team, finding),
      folded(`It explains ${count(finding.cases.length, "case")}`, caseLinks(team, finding.cases)),
      decisionBar(oneFinding(team, finding), correctionButton(team, finding.result)),
    ]
  );
}

/** @param {Team} team @param {Case} asked @returns {Child[]} */
export function answerView(team, asked) {
  const answer = answerOf(team, asked);
  const cause = team.findings.find(({ cases }) => cases.includes(asked.name));
  const name = link(["case", asked.name], asked.name, asked.hidden && " (hidden)");
  return [
    teamHeading(team, element("span", { class: "aside" }, name)),
    verdictOf(answer),
    sentence("problem", submissionOf(team).problem),
    cause &&
      element(
        "p",
        {},
        "Finding: ",
        link(["team", team.name, "finding", cause.id], prose(cause.summary)),
      ),
    comparison(asked, answer),
    decisionBar(someAnswers(team, asked), correctionButton(team, answer)),
  ];
}
