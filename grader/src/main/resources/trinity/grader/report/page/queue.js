// The first screen: what stands between the class and publishing, one question at a time.

import { comparison, verdictOf } from "./answers.js";
import { correctionButton } from "./correcting.js";
import { decisionBar } from "./deciding.js";
import { address, button, element, link, prose, sentence } from "./dom.js";
import { answerOf, caseNamed, count, findingOf, isFinal, page } from "./model.js";
import { submissionOf, suite, teamNamed } from "./model.js";
import { oneFinding, someAnswers, wholeTeam } from "./subjects.js";
import { findingPanel, problemPanel, teamHeading } from "./teams.js";

/** @import { Child, Question, Target, Team } from "./types.js" */

/** Once a question is decided, the next one has its place in the list. */
let placeInQueue = 0;

/** @param {Question} question */
function partsOf({ team, kind, names }) {
  return ["queue", team, kind, ...(kind === "answers" ? [names[0]] : [])];
}

/** @param {Question} question @param {string[]} parts */
function isAt(question, [team, kind, name]) {
  const hasCase = kind !== "answers" || question.names.includes(name);
  return question.team === team && question.kind === kind && hasCase;
}

/** @param {Team} team @param {Question} question @param {string} name @returns {Child[]} */
function likeAnswers(team, { names }, name) {
  const at = Math.max(0, names.indexOf(name));
  const asked = caseNamed(names[at]) ?? suite.cases[0];
  const answer = answerOf(team, asked);
  const showNext = () =>
    location.replace(address("queue", team.name, "answers", names[(at + 1) % names.length]));
  return [
    element(
      "p",
      {},
      `Answer ${at + 1} of ${names.length}: `,
      link(["team", team.name, "case", asked.name], asked.name),
      " ",
      names.length > 1 && button("n", "Next answer", showNext),
    ),
    verdictOf(answer),
    comparison(asked, answer),
    decisionBar(someAnswers(team, asked, names), correctionButton(team, answer)),
  ];
}

/** With no finding to show, a failed case shows what happens. @param {Team} team */
function firstFailure(team) {
  const { cases } = submissionOf(team);
  const at = cases.findIndex(({ verdict }) => !["pass", "build-failed"].includes(verdict));
  return at < 0 ? [] : [verdictOf(cases[at]), comparison(suite.cases[at], cases[at])];
}

/** @param {Team} team @param {Question} question @param {string} name @returns {Child[]} */
function evidence(team, question, name) {
  if (question.kind === "answers") {
    return likeAnswers(team, question, name);
  }
  const finding = findingOf(team, question.finding);
  const shown = finding ? findingPanel(team, finding) : firstFailure(team);
  if (question.kind === "team") {
    const [problem, log] = problemPanel(team);
    const isRepeated = question.summary.includes(submissionOf(team).problem ?? "");
    return [!isRepeated && problem, log, ...shown, decisionBar(wholeTeam(team))];
  }
  /** @type {Target[]} */
  const topics = question.names.map((each) => ({ team: team.key, kind: "topics", name: each }));
  const subject = finding ? oneFinding(team, finding) : wholeTeam(team);
  return [
    ...shown,
    decisionBar(
      question.kind === "topics" ? { ...subject, topics } : subject,
      finding && correctionButton(team, finding.result),
    ),
  ];
}

/** @param {Question[]} questions */
function questionList(questions) {
  const items = questions.map((question, at) => {
    const team = teamNamed(question.team);
    const made = link(
      partsOf(question),
      element("span", { class: "price" }, count(question.stake, "mark")),
      element("b", {}, team?.label),
      team && !isFinal(team) && element("span", { class: "badge unread" }, "held"),
      element("span", { class: "summary" }, prose(question.summary)),
    );
    made.ariaCurrent = at === placeInQueue ? "true" : null;
    return element("li", {}, made);
  });
  /** @param {number} step */
  const move = (step) => () => {
    const other = questions.at((placeInQueue + step) % questions.length);
    location.hash = other ? address(...partsOf(other)) : "";
  };
  const held = page.standing.teams.filter((team) => !isFinal(team)).length;
  return element(
    "nav",
    { class: "questions", "aria-label": "Questions" },
    element("h2", {}, "Before publishing"),
    sentence("quiet", `${count(questions.length, "question")}, ${count(held, "held team")}`),
    element(
      "div",
      { class: "controls" },
      button("j", "Next", move(1)),
      button("k", "Back", move(-1)),
    ),
    element("ol", {}, items),
  );
}

/** @param {string[]} parts the team, the kind of question and perhaps a case @returns {Child[]} */
export function queueView(parts) {
  const { questions } = page.standing;
  const named = questions.findIndex((question) => isAt(question, parts));
  placeInQueue = named >= 0 ? named : placeInQueue < questions.length ? placeInQueue : 0;
  const question = questions[placeInQueue];
  const team = teamNamed(question?.team);
  if (!team) {
    history.replaceState(null, "", address("queue"));
    return [
      element("h2", {}, "Nothing waits for a person"),
      sentence("", "Every mark can be published. `trinity export` fills your platform's sheet."),
      element("p", {}, link(["class"], "See the class at a glance")),
    ];
  } else if (named < 0) {
    history.replaceState(null, "", address(...partsOf(question)));
  }
  const shown = element(
    "section",
    { class: "question" },
    teamHeading(team),
    sentence("waiting", question.summary),
    question.kind === "answers" && sentence("quiet", team.held),
    evidence(team, question, parts[2]),
  );
  return [element("div", { class: "queue" }, questionList(questions), shown)];
}
