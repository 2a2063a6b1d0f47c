// A user's own grammar or expressions. The data mirrors the records of trinity.explorer.exercise.

/** @import { Dfa, LrAutomaton } from "../automata.js" */
/** @import { Findings, Phases, Problem, Program, Span } from "../model.js" */
import { Names } from "../names.js";
import { sayIn } from "../say.js";

/**
 * @typedef {object} Solution
 * @property {Problem[]} problems
 * @property {string} summary
 * @property {Record<string, Figure[] | undefined>} sheets
 * @property {Record<string, Slideshow | undefined>} slideshows
 * @property {LrAutomaton} [parser]
 * @property {Dfa} [lexer]
 * @property {Trial} trial what became of the input
 *
 * @typedef {Pick<Phases, "problems" | "tokens" | "lexer" | "parser">
 *   & {obstacle: string, predictions: Prediction[]}} Trial
 */

/**
 * @typedef {object} Prediction
 * @property {"predict" | "match" | "accept" | "error"} action
 * @property {string} symbol the top of the stack
 * @property {string[]} symbols the body of the rule that is predicted
 * @property {number} next the first unread token
 */

/**
 * @typedef {{heading: string} | {prose: string} | {points: string[]} | {lines: string[]}
 *   | Table | Tree | Drawing} Figure
 * @typedef {{header: string[], rows: string[][]}} Table
 * @typedef {{label: string, children: Tree[]}} Tree
 * @typedef {{graph: {title: string, nodes: State[], edges: Edge[]}, places: Place[]}} Drawing
 * @typedef {{name: string, accepts: boolean, details: string[]}} State
 * @typedef {{from: number, to: number, label: string}} Edge
 * @typedef {{column: number, x: number, y: number, width: number, height: number}} Place
 *
 * @typedef {{drawing: Figure, table?: Figure, steps: Slide[]}} Slideshow
 * @typedef {{caption: string, edges: number, rows: number, lit: number[], span?: Span}} Slide
 */

/** What the menu offers beside the languages. */
export const KINDS = [
  { name: "grammar", title: sayIn("menu of languages", "grammar"), extension: ".bnf" },
  { name: "regex", title: sayIn("menu of languages", "regex"), extension: ".regex" },
];

/** @type {Phases} */
const NO_PHASES = {
  problems: [],
  unlistedProblems: 0,
  tokens: [],
  lexer: [],
  parser: [],
  forks: {},
  checker: [],
  tree: [],
  scopes: [],
  core: [],
  bytecode: [],
  lambda: [],
};
const NO_LEXER = { rules: [], macros: [], states: [], subsets: [], starts: [] };
const NO_PARSER = {
  rules: [],
  nonterminals: [],
  precedences: [],
  states: [],
  lookaheads: [],
  end: "",
};

/** @param {Pick<Program, "language">} program */
export function isExercise({ language }) {
  return KINDS.some(({ name }) => name === language);
}

/**
 * An exercise is a small language, and its input is a program in that language. So the panes of
 * programs can show the input.
 * @param {Program} program
 * @param {Solution} solution
 * @returns {Findings}
 */
export function findingsOfExercise(program, solution) {
  const automata = { lexer: solution.lexer ?? NO_LEXER, parser: solution.parser ?? NO_PARSER };
  const language = {
    name: program.language,
    extension: "",
    runs: false,
    courseNames: {},
    automata,
    combinators: [],
  };
  const common = { language, solution, names: new Names(NO_PHASES) };
  const ofInput = {
    ...common,
    program: { ...program, text: program.input },
    phases: { ...NO_PHASES, ...solution.trial },
  };
  return { ...common, program, phases: { ...NO_PHASES, problems: solution.problems }, ofInput };
}
