// The types that modules share. The data mirrors the records of trinity.explorer.recording.

/** @import { Dfa, LrAutomaton } from "./automata.js" */
/** @import { Solution } from "./exercise/solution.js" */

/**
 * @typedef {{start: number, end: number}} Span
 * @typedef {{program: Program, example: boolean, phases?: Phases, trace?: Trace,
 *   solution?: Solution}} Entry
 */

/**
 * A program, or an exercise: a grammar or regular expressions. Only an exercise has the last two.
 * @typedef {object} Program
 * @property {string} name
 * @property {string} language
 * @property {string} text
 * @property {string} input
 * @property {string} [method]
 * @property {string} [other] an expression to compare with
 */

/**
 * @typedef {object} Contents
 * @property {boolean} editable
 * @property {string} stage
 * @property {number} [view] of that stage's pane, in a page that the Export button wrote
 * @property {Language[]} languages
 * @property {Entry[]} entries
 * @property {Entry[]} exercises
 */

/**
 * @typedef {object} Language
 * @property {string} name
 * @property {string} extension
 * @property {boolean} runs false for a language from a file, which ends with its parser
 * @property {Record<string, string>} courseNames
 * @property {{lexer: Dfa, parser: LrAutomaton}} automata
 * @property {{name: string, term: string, equation: string}[]} combinators
 */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning"} severity
 * @property {string} code
 * @property {string} message
 * @property {Span} [span]
 * @property {string} label
 * @property {{span: Span, words: string}[]} related
 * @property {{heading: string, words: string}[]} advice
 */

/**
 * @typedef {object} Phases
 * @property {string} [failedStage]
 * @property {Problem[]} problems
 * @property {number} unlistedProblems
 * @property {Token[]} tokens
 * @property {LexMatch[]} lexer
 * @property {ParseStep[]} parser
 * @property {Record<number, Fork | undefined>} forks by the step of the parser
 * @property {CheckStep[]} checker
 * @property {SyntaxNode[]} tree in preorder
 * @property {Scope[]} scopes in preorder
 * @property {CodeLine[]} core
 * @property {CodeLine[]} bytecode
 * @property {Shape[]} lambda the whole term last
 *
 * @typedef {{kind: string, role: string, span: Span}} Token
 * @typedef {{name: string, kind: string, type: string, span: Span}} Declared
 * @typedef {{parent: number, title: string, span: Span, symbols: Declared[]}} Scope
 * @typedef {{origin?: Span, text: string}} CodeLine
 */

/**
 * @typedef {object} LexMatch
 * @property {number} start
 * @property {number} end
 * @property {number[]} path the subsets that it went through
 * @property {number} accepted the place on the path of the last accepting one
 * @property {string} outcome
 * @property {string} takenAs the outcome, for a person to read
 * @property {string} backUp
 * @property {string} reason
 */

/**
 * @typedef {{shifted?: ForkTree, reduced?: ForkTree}} Fork
 * @typedef {{symbol: string, span: Span, children: ForkTree[]}} ForkTree
 */

/**
 * @typedef {object} CheckStep
 * @property {string} kind
 * @property {Span} span
 * @property {string} text
 * @property {number} scope the innermost that is open
 * @property {number} [owner] the scope that has the name
 * @property {Span} [declaration]
 */

/**
 * @typedef {object} Shape
 * @property {"combinator" | "subscript" | "instruction" | "redex"} [kind]
 * @property {string} [before]
 * @property {number[]} parts
 * @property {string} [after]
 * @property {Span} [origin]
 */

/**
 * @typedef {object} Reduction
 * @property {Shape[]} shapes
 * @property {{rule: string, shape: number, origin?: Span, printed: number, state: number}[]} steps
 * @property {{name: string, shape: number}[][]} states
 * @property {string} output
 * @property {string} ending
 * @property {string} [cut]
 */

/**
 * @typedef {object} ParseStep
 * @property {"shift" | "reduce" | "accept" | "error"} action
 * @property {string} symbol the rule's head, or the next terminal
 * @property {string[]} symbols the rule's body, or the terminals that would fit
 * @property {number} state
 * @property {number} next the first unread token
 */

/**
 * @typedef {object} SyntaxNode
 * @property {number} parent
 * @property {string} role
 * @property {string} kind
 * @property {string} course what the assignments call it
 * @property {string} detail
 * @property {string} [type]
 * @property {Span} span
 * @property {Span} [declaration]
 */

/**
 * @typedef {object} Trace
 * @property {RunStep[]} steps
 * @property {(Omit<RunStep, "changes"> & {after: number})[]} inner
 * @property {boolean} innerCut
 * @property {boolean} lacksInput whether it aborts because its input has ended
 * @property {Frame[]} frames
 * @property {Variable[]} variables
 * @property {({text: string} | Grid)[]} values
 * @property {string[][]} rows
 * @property {string} output
 * @property {string} [cut]
 * @property {Problem[]} problems
 * @property {Reduction} [reduction]
 *
 * @typedef {{name: string, type: string, span: Span, scope: Span, hides?: Span}} Variable
 * @typedef {{rows: number, columns: number, picture: boolean, corner: number[]}} Grid
 * @typedef {{variable: number, before?: number}} Change
 */

/**
 * @typedef {object} RunStep
 * @property {"statement" | "loop" | "call" | "return" | "end" | "abort" | "value" | "skip"} kind
 * @property {number} frame
 * @property {number} printed
 * @property {Change[]} changes
 * @property {number} [result]
 * @property {Span} [span] the part of an expression that it is about
 */

/**
 * @typedef {object} Frame
 * @property {string} name
 * @property {Span} at
 * @property {number} depth
 * @property {number[]} variables
 * @property {number[]} values
 * @property {number} [caller]
 */

/**
 * All that is known of one version of a program.
 * @typedef {object} Findings
 * @property {Program} program
 * @property {Language} language
 * @property {Phases} phases
 * @property {import("./names.js").Names} names
 * @property {Trace} [trace] comes later than the rest
 * @property {string} [runFailure] why it will not come
 * @property {Solution} [solution] of an exercise
 * @property {Findings} [ofInput] of an exercise: what its panes show
 */

/**
 * One way to look at a phase.
 * @typedef {object} View
 * @property {string} title
 * @property {HTMLElement} element
 * @property {(findings: Findings) => boolean} canShow whether the program gets far enough
 * @property {(findings: Findings) => void} show
 * @property {(offset: number) => void} [followCursor]
 * @property {import("./widgets/stepper.js").Stepper} [stepper]
 * @property {boolean} [needsRun] whether it changes when the run is known
 * @property {number} [place] its step, in terms that the pane's other steppers share
 */

export {};
