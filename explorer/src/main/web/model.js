// The types that modules share. The data mirrors the records of trinity.explorer.recording.

/**
 * @typedef {{start: number, end: number}} Span
 * @typedef {{name: string, language: string, text: string, input: string}} Program
 * @typedef {{name: string, extension: string, translates: boolean}} Language
 * @typedef {{program: Program, example: boolean, phases?: Phases, trace?: Trace}} Entry
 * @typedef {{editable: boolean, stage: string, languages: Language[], entries: Entry[]}} Contents
 */

/**
 * @typedef {object} Problem
 * @property {"error" | "warning"} severity
 * @property {string} code
 * @property {string} message
 * @property {Span} [span]
 * @property {string} label
 * @property {{span: Span, text: string}[]} related
 * @property {{kind: string, text: string}[]} advice
 */

/**
 * @typedef {object} Phases
 * @property {string} [failedStage]
 * @property {Problem[]} problems
 * @property {number} unlistedProblems
 * @property {Token[]} tokens
 * @property {ParseStep[]} parser
 * @property {SyntaxNode[]} tree in preorder
 * @property {Scope[]} scopes in preorder
 * @property {CodeLine[]} core
 * @property {CodeLine[]} bytecode
 * @property {CodeLine[]} lambda
 *
 * @typedef {{kind: string, role: string, span: Span}} Token
 * @typedef {{name: string, kind: string, type: string, span: Span}} Declared
 * @typedef {{parent: number, title: string, span: Span, symbols: Declared[]}} Scope
 * @typedef {{origin?: Span, text: string}} CodeLine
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
 * @property {string} detail
 * @property {string} [type]
 * @property {Span} span
 * @property {Span} [declaration]
 */

/**
 * @typedef {object} Trace
 * @property {RunStep[]} steps
 * @property {Frame[]} frames
 * @property {{name: string, type: string, sort: string, span: Span}[]} variables
 * @property {({text: string} | Grid)[]} values
 * @property {string[][]} rows
 * @property {string} output
 * @property {string} [cut]
 * @property {Problem[]} problems
 *
 * @typedef {{rows: number, columns: number, corner: number[]}} Grid
 * @typedef {{variable: number, before?: number}} Change
 */

/**
 * @typedef {object} RunStep
 * @property {"statement" | "loop" | "call" | "return" | "end" | "abort"} kind
 * @property {number} frame
 * @property {number} printed
 * @property {Change[]} changes
 * @property {number} [result]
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
 * @property {Phases} phases
 * @property {import("./names.js").Names} names
 * @property {Trace} [trace] comes later than the rest
 * @property {string} [runFailure] why it will not come
 */

/**
 * @typedef {object} Pane
 * @property {string} stage its name; for most, that of a stage on the command line
 * @property {string} title
 * @property {HTMLElement} element
 * @property {(findings: Findings) => boolean} canShow whether the program gets far enough
 * @property {(findings: Findings) => void} show
 * @property {(offset: number) => void} followCursor
 * @property {import("./widgets/stepper.js").Stepper} [stepper]
 */

export {};
