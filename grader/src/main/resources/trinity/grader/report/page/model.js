// The results and the standing that the page shows, and what can be looked up in them.

/** @import { Answer, Case, Decision, Finding, Results, Standing } from "./types.js" */
/** @import { Submission, Target, Team } from "./types.js" */

/** @type {{ results: Results, standing: Standing, canWrite: boolean }} */
export const page = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const suite = page.results.suite;
export const fullMarks = sum(suite.cases.map((each) => each.weight));

/** In place of a team's key, it stands for every team that has a finding. */
export const EVERYONE = "*";

/** @param {number[]} numbers */
export function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}

/** @param {number} marks */
export function rounded(marks) {
  return Math.round(marks * 100) / 100;
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${rounded(number)} ${noun}${rounded(number) === 1 ? "" : "s"}`;
}

/** @param {string | undefined} name */
export function teamNamed(name) {
  return page.standing.teams.find((team) => team.name === name);
}

/** @param {string | undefined} name */
export function caseNamed(name) {
  return suite.cases.find((each) => each.name === name);
}

/** @param {Team} team @returns {Submission} */
export function submissionOf(team) {
  return page.results.submissions[page.standing.teams.findIndex(({ name }) => name === team.name)];
}

/** @param {Team} team @param {Case} asked @returns {Answer} */
export function answerOf(team, asked) {
  return submissionOf(team).cases[suite.cases.indexOf(asked)];
}

/** @param {Team} team @param {string | undefined} id */
export function findingOf(team, id) {
  return team.findings.find((each) => each.id === id);
}

/** @param {string} id */
export function teamsWith(id) {
  return page.standing.teams.filter((team) => findingOf(team, id));
}

/** Those that several teams have, the commonest first. @returns {Finding[]} */
export function sharedFindings() {
  const byId = new Map(page.standing.teams.flatMap((team) => team.findings).map((f) => [f.id, f]));
  return [...byId.values()]
    .filter(({ id }) => teamsWith(id).length > 1)
    .sort((one, other) => teamsWith(other.id).length - teamsWith(one.id).length);
}

/** It has no comment if nothing is decided. @param {Target} target @returns {Decision} */
export function decisionOn({ team, kind, name }) {
  const isIt = (/** @type {Decision} */ each) =>
    each.team === team && each.kind === kind && each.name === name;
  return page.standing.decisions.find(isIt) ?? { team, kind, name };
}

/** @param {Team} team */
export function markOf(team) {
  return `${team.score === undefined ? "?" : rounded(team.score)}/${rounded(fullMarks)}`;
}

/** Whether a platform's sheet may get its mark. @param {Team} team */
export function isFinal(team) {
  return team.score !== undefined && team.held === undefined;
}
