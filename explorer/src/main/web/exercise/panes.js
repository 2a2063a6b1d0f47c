/** @import { Editor } from "../editor/editor.js" */
/** @import { Program } from "../model.js" */
import { Pane } from "../pane.js";
import { parserPane } from "../panes/all.js";
import { GrammarView } from "../panes/grammar.js";
import { LexerView } from "../panes/lexer.js";
import { say, sayIn } from "../say.js";
import { DescentView } from "./descent.js";
import { SheetView } from "./figures.js";
import { SlideshowView } from "./slideshow.js";

/**
 * Makes the panes of exercises, and gives a function that picks those of one.
 * @param {Editor} source
 * @param {Editor} input
 */
export function createExercisePanes(source, input) {
  const common = [
    new Pane("classes", say("Classes"), [new SheetView(say("Classes"), "classes")]),
    new Pane("grammar", say("Grammar"), [
      new GrammarView(),
      new SheetView(say("Sentences"), "sentences"),
      new SheetView(say("Rewritten"), "rewritten"),
    ]),
    new Pane("table", say("Table"), [new SheetView(say("Table"), "table")]),
  ];
  const derivation = () => new SheetView(say("Derivation"), "derivation");
  const bottomUp = [
    ...common,
    parserPane("moves", input, derivation()),
    new Pane("drawing", say("Automaton"), [new SheetView(say("Automaton"), "drawing")]),
  ];
  const descents = [new DescentView(input, "tree"), new DescentView(input, "table")];
  const topDown = [
    ...common,
    new Pane("moves", sayIn("pane", "Parser"), [...descents, derivation()]),
  ];
  const slides = (/** @type {string} */ name, /** @type {string} */ title) =>
    new Pane(name, title, [new SlideshowView(source, title, name)]);
  const regular = [
    slides("minimal", say("DFA")),
    slides("nfa", say("NFA")),
    slides("subsets", say("Subsets")),
    slides("rounds", say("Rounds")),
    new Pane("match", sayIn("pane", "Match"), [
      new SheetView(say("Outcome"), "outcome"),
      new LexerView(input),
    ]),
    new Pane("comparison", say("Compare"), [new SheetView(say("Compare"), "comparison")]),
  ];
  return (/** @type {Program} */ { language, method }) =>
    language === "regex" ? regular : method === "ll1" ? topDown : bottomUp;
}
