// The shapes of `results.json` and of the Java record `Standing`, as far as the page reads them.

/**
 * @typedef {{ line: number, before: string, marked: string, after: string }} Excerpt
 * @typedef {{ comment: string, stale?: boolean }} Override
 * @typedef {{ costs: number, comment: string }} Price
 * @typedef {{ name: string, about: string, text?: string, png?: string }} ShownFile
 * @typedef {{ program: string, input?: string, expected?: string, files?: ShownFile[] }} Problem
 * @typedef {Problem & { name: string, group?: string, weight: number, hidden: boolean,
 *   compare: string }} Case
 * @typedef {{ name: string, verdict: string, exitCode?: number, reason?: string, source?: Excerpt,
 *   difference?: { expected: Excerpt, actual: Excerpt }, stdout?: string, stderr?: string,
 *   files?: ShownFile[], override?: Override }} Answer
 * @typedef {Problem & { id: string, summary: string, topic: string, cases: string[], marks: number,
 *   hidden?: boolean, result: Answer, decision?: Price }} Finding
 * @typedef {{ name: string, score: number, maxScore: number, counted: number,
 *   thin?: boolean }} TopicMark
 * @typedef {{ program: string, input?: string, exitCode?: number, stopped?: string,
 *   stdout?: string, stderr?: string }} Exchange
 * @typedef {{ language: string, learnt: string[], exchanges: Exchange[] }} Interview
 * @typedef {{ name: string, maxScore: number, problem?: string, log?: string, notes: string[],
 *   found?: { command: string, build?: string }, interviews?: Interview[], content?: string,
 *   repair?: { difference: string }, override?: Override, cases: Answer[] }} Submission
 * @typedef {{ name: string, stage: string, cases: Case[], leftOut?: string[] }} Suite
 * @typedef {{ suite: Suite, shard?: { index: number, count: number }, sandboxed: boolean,
 *   submissions: Submission[] }} Results
 */

/**
 * @typedef {{ name: string, label: string, key: string, page: string, score?: number,
 *   held?: string, footnotes: string[], findings: Finding[], topics: TopicMark[] }} Team
 * @typedef {{ kind: "team" | "finding" | "answers" | "topics", team: string, summary: string,
 *   stake: number, finding?: string, names: string[] }} Question
 * @typedef {{ team: string, kind: "team" | "cases" | "findings" | "topics", name: string }} Target
 * @typedef {Target & { marks?: number, comment?: string }} Decision
 * @typedef {{ from: Decision, to: Decision }} Change
 * @typedef {{ edition: string, teams: Team[], questions: Question[],
 *   decisions: Decision[] }} Standing
 */

/**
 * What one decision may cover. `kept` is what the marks come to if the grader was right.
 * @typedef {{ label: string, targets: Target[] }} Scope
 * @typedef {{ kind: Target["kind"], scopes: Scope[], kept: number, topics?: Target[] }} Subject
 * @typedef {Node | string | false | undefined} Child
 */

export {};
