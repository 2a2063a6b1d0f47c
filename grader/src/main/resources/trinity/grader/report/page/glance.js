// The views of the whole class: its marks and topics, a finding that teams share, and one case.

import { expectedSide, listing, programSide, side, streams } from "./answers.js";
import { badge, element, link, prose, section, sentence, table, teamLink } from "./dom.js";
import { answerOf, count, findingOf, fullMarks, isFinal, markOf, page, rounded } from "./model.js";
import { sharedFindings, submissionOf, suite, teamsWith } from "./model.js";
import { folded } from "./teams.js";

/** @import { Case, Child, Team } from "./types.js" */

const BARS = 10;

/** @param {number[]} scores in order */
function spread(scores) {
  /** @param {number} score */
  const barOf = (score) => Math.min(BARS - 1, Math.floor((BARS * score) / (fullMarks || 1)));
  const heights = Array.from(
    { length: BARS },
    (_, bar) => scores.filter((score) => barOf(score) === bar).length,
  );
  const bars = heights.map((height, bar) =>
    element(
      "li",
      { style: `--share: ${height / Math.max(1, ...heights)}` },
      element("b", {}, String(height)),
      element("span", { class: "bar" }),
      `${rounded((bar * fullMarks) / BARS)}+`,
    ),
  );
  return element("ol", { class: "spread", "aria-label": "Teams by mark" }, bars);
}

/** @param {number[]} scores in order */
function figures(scores) {
  const middle = (scores.length - 1) / 2;
  const median = (scores[Math.floor(middle)] + scores[Math.ceil(middle)]) / 2;
  const held = page.standing.teams.length - scores.length;
  const full = scores.filter((score) => rounded(score) >= rounded(fullMarks)).length;
  return [
    scores.length > 0 && `Median ${rounded(median)} of ${rounded(fullMarks)}.`,
    `${count(full, "team")} with full marks.`,
    held > 0 && `${count(held, "held team")} left out.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {Team} team @returns {Child[]} the first cells of its row */
export function teamCells(team) {
  return [
    element("th", { scope: "row", class: "team" }, teamLink(team)),
    element("td", { class: "score" }, markOf(team), !isFinal(team) && " held"),
  ];
}

/** @param {Child[]} headings those after the team and its mark, set upright */
export function uprightHeadings(headings) {
  return element(
    "tr",
    {},
    element("th", { scope: "col", class: "team" }, "Team"),
    element("th", { scope: "col", class: "score" }, "Mark"),
    headings.map((each) => element("th", { scope: "col", class: "upright" }, each)),
  );
}

function teamsByTopics() {
  const { teams } = page.standing;
  const names = (teams[0]?.topics ?? []).filter((t) => t.maxScore > 0).map(({ name }) => name);
  const rows = teams.map((team) => {
    const cells = team.topics
      .filter(({ name }) => names.includes(name))
      .map(({ score, maxScore }) => {
        const style = `--lost: ${Math.round(100 * (1 - score / maxScore))}%`;
        return element("td", { class: "heat", style }, `${Math.round((100 * score) / maxScore)}`);
      });
    return element("tr", {}, teamCells(team), cells);
  });
  const headings = names.map((name) => element("span", {}, name));
  return table("Teams by topics", [uprightHeadings(headings)], rows);
}

/** @returns {Child[]} */
export function glanceView() {
  const { teams } = page.standing;
  const scores = teams.flatMap((team) => (isFinal(team) ? [team.score ?? 0] : []));
  scores.sort((one, other) => one - other);
  const shared = sharedFindings().map(({ id, summary, program }) => [
    link(["finding", id], prose(summary)),
    element("span", { class: "quiet" }, ` ${count(teamsWith(id).length, "team")}`),
    listing(program),
  ]);
  const stale = teams.filter((team) => {
    const { override, cases } = submissionOf(team);
    return override?.stale || cases.some((each) => each.override?.stale);
  });
  return [
    element("h2", {}, "The class at a glance"),
    sentence("quiet", figures(scores)),
    spread(scores),
    section("Changed since the staff marked them", stale.map(teamLink)),
    element("h3", {}, "Teams by topics, in percent"),
    teamsByTopics(),
    section("Findings that teams share", shared),
    section("Cases that were left out", (suite.leftOut ?? []).map(prose)),
  ];
}

/** It can be shown in a lecture, so the names are folded away. @param {string} id */
export function sharedFindingView(id) {
  const teams = teamsWith(id);
  const finding = teams[0] && findingOf(teams[0], id);
  const links = teams.map((team) =>
    element("li", {}, link(["team", team.name, "finding", id], team.label)),
  );
  return (
    finding && [
      element("h2", {}, prose(finding.summary)),
      finding.hidden && sentence("waiting", "This program comes from a hidden case."),
      element(
        "div",
        { class: "sides lecture" },
        programSide(finding, finding.result.source),
        side("actual", "One team's answer", streams(finding.result)),
        expectedSide(finding),
      ),
      folded(count(teams.length, "team"), element("ul", {}, links)),
    ]
  );
}

/** @param {Case} asked @returns {Child[]} */
export function caseView(asked) {
  const answers = page.standing.teams.map((team) => {
    const { verdict, reason } = answerOf(team, asked);
    const name = link(["team", team.name, "case", asked.name], team.label);
    return [badge(verdict), " ", name, " ", ...prose(reason ?? "")];
  });
  const about = `${count(asked.weight, "mark")}${asked.hidden ? ", hidden" : ""}`;
  return [
    element("h2", {}, asked.name, element("span", { class: "quiet" }, about)),
    element("div", { class: "sides" }, programSide(asked), expectedSide(asked)),
    section("The teams' answers", answers),
  ];
}
