/** @import { Editor } from "../editor/editor.js" */
/** @import { View } from "../model.js" */
import { Pane } from "../pane.js";
import { CheckerView } from "./checker.js";
import { CodeView } from "./code.js";
import { Forest } from "./forest.js";
import { GrammarView } from "./grammar.js";
import { LexerView } from "./lexer.js";
import { ParserView } from "./parser.js";
import { Reasons } from "./reasons.js";
import { ReductionView } from "./reduction.js";
import { RunView } from "./run.js";
import { ScopesView } from "./scopes.js";
import { StatesView } from "./states.js";
import { TermView } from "./term.js";
import { TokensView } from "./tokens.js";
import { SyntaxView } from "./tree.js";

/**
 * The panes, in the order of their tabs.
 * @param {Editor} editor
 */
export function createPanes(editor) {
  return [
    new Pane("lex", "Tokens", [new TokensView(editor), new LexerView(editor)]),
    parserPane("parser", editor, new GrammarView()),
    new Pane("parse", "Tree", [new SyntaxView(editor)]),
    new Pane("check", "Scopes", [new ScopesView(editor), new CheckerView(editor)]),
    new Pane("core", "Core", [new CodeView(editor, "core")]),
    new Pane("bytecode", "Bytecode", [new CodeView(editor, "bytecode")]),
    new Pane("run", "Run", [new RunView(editor, "Statements"), new RunView(editor, "Expressions")]),
    new Pane("translate", "Lambda", [
      new TermView(editor),
      new ReductionView(editor, "Instructions"),
      new ReductionView(editor, "Redexes"),
    ]),
  ];
}

/**
 * @param {string} stage
 * @param {Editor} editor
 * @param {View} third the view between the reasons and the states
 */
export function parserPane(stage, editor, third) {
  const states = new StatesView();
  const showState = (/** @type {number} */ state) => {
    pane.onChoice(states);
    states.visit(state);
  };
  const reasons = new ParserView(editor, "Reasons", new Reasons(editor, showState));
  const forest = new ParserView(editor, "Forest", new Forest(editor, () => pane.onChoice(reasons)));
  /** @type {Pane} */
  const pane = new Pane(stage, "Parser", [forest, reasons, third, states]);
  return pane;
}
