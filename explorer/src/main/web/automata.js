// The types of a language's automata. They mirror the records of trinity.automata.

/**
 * @typedef {object} Dfa
 * @property {{line: number, pattern: string, action: string}[]} rules
 * @property {{name: string, pattern: string}[]} macros
 * @property {{accepts: boolean, edges: Edge[]}[]} states
 * @property {Subset[]} subsets
 * @property {{name: string, subset: number}[]} starts
 *
 * @typedef {{label: string, target: number}} Edge
 * @typedef {{state: number, alive: number[], matched: number[], next: number[]}} Subset
 */

/**
 * @typedef {object} LrAutomaton
 * @property {Rule[]} rules
 * @property {{name: string, first: string[], follow: string[]}[]} nonterminals
 * @property {{line: number, text: string}[]} precedences
 * @property {LrState[]} states
 * @property {string[][]} lookaheads
 * @property {string} end the name of the end of the input
 *
 * @typedef {{head: string, body: string[]}} Rule
 * @typedef {{items: LrItem[], row: TableEntry[], conflicts: Conflict[]}} LrState
 * @typedef {{rule: number, dot: number, lookahead: number}} LrItem
 * @typedef {{on: string[], move: string, target: number}} TableEntry
 */

/**
 * @typedef {object} Conflict
 * @property {string[]} on
 * @property {number} rule
 * @property {"shift" | "reduce" | "error"} winner
 * @property {string} reason
 * @property {number[]} precedences
 */

export {};
