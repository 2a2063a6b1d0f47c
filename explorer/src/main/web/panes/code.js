/** @import { CodeLine, Findings, Span, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element } from "../dom.js";
import { isSame } from "../spans.js";
import { Positions, excerpt } from "../text.js";
import { RowList } from "../widgets/row-list.js";

const LONGEST_SOURCE = 120;

/**
 * A listing made from the program: its core form or its bytecode.
 * @implements {View}
 */
export class CodeView {
  #listing;
  #list;

  /**
   * @param {Editor} editor
   * @param {"core" | "bytecode"} listing
   * @param {string} title
   */
  constructor(editor, listing, title) {
    this.title = title;
    this.#listing = listing;
    this.#list = new RowList(editor, listing, title);
    this.element = element("div", "pane", this.#list.element);
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return !phases.failedStage;
  }

  /** @param {Findings} findings */
  show({ program: { text }, phases }) {
    const positions = new Positions(text);
    const passages = byOrigin(phases[this.#listing]);
    this.#list.show(
      passages.map((passage) => passage.origin),
      (index) => {
        const { origin, lines } = passages[index];
        const row = element(
          "div",
          origin ? "passage" : "passage unplaced",
          element("span", "place", origin ? `${positions.line(origin.start)}` : ""),
        );
        // Instructions are short, which leaves room for the source beside them.
        if (this.#listing === "bytecode") {
          row.append(
            element("span", "source", origin ? excerpt(text, origin, LONGEST_SOURCE) : ""),
          );
        }
        row.append(element("div", "code", ...drawLines(lines)));
        return row;
      },
    );
  }

  /** @param {number} offset */
  followCursor(offset) {
    this.#list.followCursor(offset);
  }
}

/**
 * Joins neighbouring lines that come from the same piece of source.
 * @param {CodeLine[]} listing
 */
function byOrigin(listing) {
  /** @type {{origin?: Span, lines: string[]}[]} */
  const passages = [];
  for (const { origin, text } of listing) {
    const last = passages.at(-1);
    if (last && isSame(last.origin, origin)) {
      last.lines.push(text);
    } else {
      passages.push({ origin, lines: [text] });
    }
  }
  return passages;
}

/**
 * Lines of one depth share a block, so that what wraps stays indented.
 * @param {string[]} lines
 */
function drawLines(lines) {
  /** @type {{depth: number, texts: string[]}[]} */
  const blocks = [];
  for (const line of lines) {
    const text = line.trimStart();
    const depth = line.length - text.length;
    if (blocks.at(-1)?.depth !== depth) {
      blocks.push({ depth, texts: [] });
    }
    blocks[blocks.length - 1].texts.push(text);
  }
  return blocks.map(({ depth, texts }) => {
    const block = element("div", texts.length === 1 ? "hanging" : "", `${texts.join("\n")}\n`);
    block.style.marginLeft = `min(${depth}ch, 50%)`;
    return block;
  });
}
