/** @import { Declared, Findings, Scope, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { button, dispatchKey, element, lightOnly, quoted } from "../dom.js";
import { say, sayCount, sayIn } from "../say.js";
import { innermost } from "../spans.js";
import { Positions } from "../text.js";

const MOST_ROWS = 1500;
const MOST_USES = 12;
const COLUMNS = [
  say("Name"),
  say("Kind"),
  say("Type"),
  sayIn("where a name is declared", "At"),
  say("Used at"),
];

/** Deeper scopes are drawn at this depth, or they would have no width left. */
const DEEPEST_DRAWN = 12;

/**
 * The symbol table: a table for each scope, inside that of the scope around it.
 * @implements {View}
 */
export class ScopesView {
  title = say("Tables");
  element = element("div", "pane scopes");
  #editor;
  /** @type {Findings | undefined} */
  #findings;
  #positions = new Positions("");
  /** @type {HTMLElement[]} */
  #titles = [];
  /** @type {Map<number, HTMLElement>} rows and uses, by the start of the name they stand for */
  #mentions = new Map();

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.element.tabIndex = 0;
    this.element.role = "group";
    this.element.ariaLabel = say("Scopes");
    this.element.addEventListener("keydown", (event) =>
      dispatchKey(event, {
        ArrowUp: () => this.#moveFocus(-1),
        ArrowDown: () => this.#moveFocus(1),
      }),
    );
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return phases.scopes.length > 0;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { scopes } = findings.phases;
    this.#findings = findings;
    this.#positions = new Positions(findings.program.text);
    this.#titles = [];
    this.#mentions.clear();
    this.element.replaceChildren();
    /** @type {{holder: HTMLElement, depth: number}[]} where each scope's children go */
    const nests = [];
    let room = MOST_ROWS;
    for (const scope of scopes) {
      if (room > 0) {
        const outer = nests[scope.parent] ?? { holder: this.element, depth: 0 };
        const box = this.#drawScope(scope, room);
        outer.holder.append(box);
        nests.push(outer.depth < DEEPEST_DRAWN ? { holder: box, depth: outer.depth + 1 } : outer);
      }
      room -= 1 + scope.symbols.length;
    }
    if (room < 0) {
      const note = sayCount(
        -room,
        "%s more row; `--stage=check` prints them all.",
        "%s more rows; `--stage=check` prints them all.",
      );
      this.element.append(element("p", "notice", ...quoted(note)));
    }
  }

  /**
   * A name lights its declaration; any other place, the scope that it is in.
   * @param {number} offset
   */
  followCursor(offset) {
    const name = this.#findings?.names.at(offset);
    const spans = this.#findings?.phases.scopes.map((scope) => scope.span) ?? [];
    lightOnly(
      this.element,
      name
        ? [name.symbol.span, name.mention].map((span) => this.#mentions.get(span.start))
        : [this.#titles[innermost(spans, offset)]],
    );
  }

  /**
   * @param {Scope} scope
   * @param {number} room in rows
   */
  #drawScope({ title, span, symbols }, room) {
    const heading = this.#editor.link(element("h2", "", title), span);
    heading.tabIndex = -1;
    this.#titles.push(heading);
    if (!symbols.length) {
      heading.append(" ", element("small", "", say("declares nothing")));
      return element("section", "scope", heading);
    }
    const columns = COLUMNS.map((name) => element("th", "", name));
    const rows = symbols.slice(0, room - 1).map((symbol) => this.#drawSymbol(symbol));
    const table = element("table", "", element("tr", "", ...columns), ...rows);
    return element("section", "scope", heading, table);
  }

  /** @param {Declared} symbol */
  #drawSymbol(symbol) {
    const uses = this.#findings?.names.usesOf(symbol) ?? [];
    const links = uses.slice(0, MOST_USES).map((use) => {
      const place = this.#positions.describe(use.start);
      const link = button(place, say("Go to the use at %s", place), () => this.#editor.goTo(use));
      this.#mentions.set(use.start, link);
      return this.#editor.link(link, use, [symbol.span]);
    });
    const rest = uses.length > MOST_USES ? `+${uses.length - MOST_USES}` : "";
    const row = element(
      "tr",
      "symbol",
      element("td", "name", symbol.name),
      element("td", "", symbol.kind),
      element("td", "type", symbol.type),
      element("td", "place", this.#positions.describe(symbol.span.start)),
      element("td", "uses", ...links, uses.length ? rest : sayIn("where a name is used", "never")),
    );
    row.tabIndex = -1;
    this.#mentions.set(symbol.span.start, row);
    return this.#editor.link(row, symbol.span, uses.slice(0, MOST_ROWS));
  }

  /** @param {number} direction */
  #moveFocus(direction) {
    const stops = [...this.element.querySelectorAll("h2, .symbol")];
    const next = stops[stops.findIndex((stop) => stop.matches(":focus-within")) + direction];
    if (next instanceof HTMLElement) {
      next.focus();
    }
  }
}
