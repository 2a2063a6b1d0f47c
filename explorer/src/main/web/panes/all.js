/** @import { Editor } from "../editor/editor.js" */
/** @import { View } from "../model.js" */
import { Pane } from "../pane.js";
import { say, sayIn } from "../say.js";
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
    new Pane("lex", say("Tokens"), [new TokensView(editor), new LexerView(editor)]),
    parserPane("parser", editor, new GrammarView()),
    new Pane("parse", say("Tree"), [new SyntaxView(editor)]),
    new Pane("check", say("Scopes"), [new ScopesView(editor), new CheckerView(editor)]),
    new Pane("core", sayIn("pane", "Core"), [new CodeView(editor, "core", sayIn("pane", "Core"))]),
    new Pane("bytecode", say("Bytecode"), [new CodeView(editor, "bytecode", say("Bytecode"))]),
    new Pane("run", sayIn("pane", "Run"), [
      new RunView(editor, "statements"),
      new RunView(editor, "expressions"),
    ]),
    new Pane("translate", say("Lambda"), [
      new TermView(editor),
      new ReductionView(editor, "instructions"),
      new ReductionView(editor, "redexes"),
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
    states.enterAt(state, () => pane.onChoice(reasons));
  };
  const reasons = new ParserView(editor, say("Reasons"), new Reasons(editor, showState));
  const forest = new ParserView(
    editor,
    say("Forest"),
    new Forest(editor, () => pane.onChoice(reasons)),
  );
  /** @type {Pane} */
  const pane = new Pane(stage, sayIn("pane", "Parser"), [forest, reasons, third, states]);
  return pane;
}
