// What a decision can cover, and the tables of `overrides.toml` that each choice comes to.

import { EVERYONE, answerOf, caseNamed, count, decisionOn, fullMarks, page } from "./model.js";
import { rounded, submissionOf, sum, teamsWith } from "./model.js";

/** @import { Case, Decision, Finding, Subject, Target, Team } from "./types.js" */

/** @param {Team} team @returns {Subject} */
export function wholeTeam(team) {
  /** @type {Target} */
  const target = { team: team.key, kind: "team", name: "" };
  return { kind: "team", scopes: [{ label: "", targets: [target] }], kept: team.score ?? 0 };
}

/** @param {Team} team @param {Finding} finding @returns {Subject} */
export function oneFinding(team, { id, marks }) {
  /** @type {Target} */
  const own = { team: team.key, kind: "findings", name: id };
  const all = { ...own, team: EVERYONE };
  const scopes = [{ label: "This team", targets: [own] }];
  const isForAll = decisionOn(all).comment !== undefined;
  if (isForAll || teamsWith(id).length > 1) {
    scopes.push({ label: `Every team that has it (${teamsWith(id).length})`, targets: [all] });
  }
  const startsWithAll = isForAll && decisionOn(own).comment === undefined;
  return { kind: "findings", scopes: startsWithAll ? scopes.reverse() : scopes, kept: marks };
}

/** @param {Team} team @param {Case} shown @param {string[]} [alike] @returns {Subject} */
export function someAnswers(team, shown, alike = []) {
  /** @type {(name: string) => Target} */
  const target = (name) => ({ team: team.key, kind: "cases", name });
  const one = { label: "This answer alone", targets: [target(shown.name)] };
  const all = { label: `All ${count(alike.length, "answer")}`, targets: alike.map(target) };
  const kept = answerOf(team, shown).verdict === "pass" ? shown.weight : 0;
  return { kind: "cases", scopes: alike.length > 1 ? [all, one] : [one], kept };
}

/** @param {Target} target */
export function weightOf(target) {
  return caseNamed(target.name)?.weight ?? 0;
}

/** The most that a decision on them can give or take. @param {Target[]} targets */
export function stakeOf(targets) {
  return targets[0].kind === "cases" ? sum(targets.map(weightOf)) : fullMarks;
}

/**
 * @param {Target[]} targets
 * @param {number} marks a team's mark; else a price, which cases share by their weights
 * @param {string} comment
 * @returns {Decision[]}
 */
export function decisionsAt(targets, marks, comment) {
  const share = marks / (stakeOf(targets) || 1);
  return targets.map((target) => {
    const weight = weightOf(target);
    const score = share === 0 ? weight : Math.min(weight, rounded(weight * (1 - share)));
    return { ...target, marks: target.kind === "cases" ? score : marks, comment };
  });
}

/** The inverse of `decisionsAt`. @param {Decision} decision @param {Target[]} targets */
export function marksLike(decision, targets) {
  const marks = decision.marks ?? 0;
  const weight = weightOf(decision);
  return decision.kind === "cases" ? stakeOf(targets) * (weight ? 1 - marks / weight : 0) : marks;
}

/** @param {Decision} decision */
export function effectOf(decision) {
  const marks = rounded(decision.marks ?? 0);
  return {
    team: `a mark of ${marks}`,
    findings: `costs ${count(marks, "mark")}`,
    topics: "the marks stand",
    cases: `${Math.round(100 * (1 - marksLike(decision, [decision]) / (weightOf(decision) || 1)))}% of the marks`,
  }[decision.kind];
}

/** Decisions of one kind, effect and comment are one decision, made for many. */
export function decisionGroups() {
  /** @type {Map<string, Decision[]>} */
  const groups = new Map();
  for (const each of page.standing.decisions) {
    const key = `${effectOf(each)}\n${each.comment}`;
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return [...groups.values()];
}

/** A string of JSON is one of TOML too. @param {Decision} decision */
export function asToml({ team, kind, name, marks, comment }) {
  const path = kind === "team" ? "" : `.${kind}.${JSON.stringify(name)}`;
  const isScored = kind === "team" || kind === "cases";
  const owner = page.standing.teams.find((each) => each.key === team);
  const content = isScored && owner && submissionOf(owner).content;
  return [
    `[${JSON.stringify(team)}${path}]`,
    marks !== undefined && `${isScored ? "score" : "costs"} = ${marks}`,
    `comment = ${JSON.stringify(comment)}`,
    content && `submission = ${JSON.stringify(content)}`,
  ]
    .filter(Boolean)
    .join("\n");
}
