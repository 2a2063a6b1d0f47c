/** @import { LrAutomaton } from "../automata.js" */
/** @import { Findings, View } from "../model.js" */
import { element, scroller } from "../dom.js";
import { say } from "../say.js";
import { drawPrecedences, drawSet, writeRule } from "./lr-state.js";

/**
 * The language's rules, with FIRST and FOLLOW, and its precedences.
 * @implements {View}
 */
export class GrammarView {
  title = say("Grammar");
  element = scroller("pane grammar", say("Grammar"));
  /** @type {LrAutomaton | undefined} */
  #shown;

  /** @param {Findings} findings */
  canShow({ language }) {
    return language.automata.parser.rules.length > 0;
  }

  /** @param {Findings} findings */
  show({ language }) {
    if (language.automata.parser === this.#shown) {
      return;
    }
    this.#shown = language.automata.parser;
    const { rules, nonterminals, precedences } = language.automata.parser;
    const sections = nonterminals.map(({ name, first, follow }) => {
      const own = rules
        .filter(({ head }) => head === name)
        .map((rule) => element("li", "", element("code", "item", writeRule(rule))));
      return element(
        "section",
        "nonterminal",
        element("ul", "", ...own),
        element("p", "legend first", element("i", "", "FIRST"), " ", drawSet(first)),
        element("p", "legend follow", element("i", "", "FOLLOW"), " ", drawSet(follow)),
      );
    });
    const heading = element("h2", "", say("Precedence, loosest first"));
    this.element.replaceChildren(...sections);
    if (precedences.length) {
      this.element.append(element("section", "", heading, drawPrecedences(precedences)));
    }
  }
}
