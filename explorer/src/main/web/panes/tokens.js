/** @import { Findings, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element } from "../dom.js";
import { say } from "../say.js";
import { Positions, excerpt } from "../text.js";
import { RowList } from "../widgets/row-list.js";

/**
 * The tokens; beside lexical errors, the good ones.
 * @implements {View}
 */
export class TokensView {
  title = say("List");
  #list;

  /** @param {Editor} editor */
  constructor(editor) {
    this.#list = new RowList(editor, "tokens", say("Tokens"));
    const heading = [say("Place"), say("Kind"), say("In assignments"), say("Text")].map((name) =>
      element("span", "", name),
    );
    this.element = element(
      "div",
      "pane",
      element("div", "token heading", ...heading),
      this.#list.element,
    );
  }

  canShow() {
    return true;
  }

  /** @param {Findings} findings */
  show({ program: { text }, language, phases: { tokens } }) {
    const positions = new Positions(text);
    this.#list.show(
      tokens.map((token) => token.span),
      (index) => {
        const { kind, role, span } = tokens[index];
        return element(
          "div",
          "token",
          element("span", "place", positions.describe(span.start)),
          element("span", "kind", kind),
          element("span", "course", language.courseNames[kind]),
          element("span", `role-${role}`, excerpt(text, span, 200)),
        );
      },
    );
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#list.followCursor(offset);
  }
}
