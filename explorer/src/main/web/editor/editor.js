/** @import { Entry, Findings, Span } from "../model.js" */
import { problemsOf } from "../analysis.js";
import { say } from "../say.js";
import { isSame, offsetMeant } from "../spans.js";
import { colour } from "./colours.js";
import { Marks } from "./marks.js";
import { markProblems } from "./problems.js";
import { replaceUndoably } from "./undo.js";
import { indentWrappedPart } from "./wrapping.js";

const SCROLL_MARGIN_PX = 72;

/** The source, and all the ways in which a pane can light it. */
export class Editor {
  #mirror;
  #colours;
  #problems;
  #pointed;
  #step;
  #declaration;
  /** @type {Map<Entry, CodeMirror.Doc>} so that each program has its own history of edits */
  #documents = new Map();
  /** @type {Findings | undefined} undefined while the text is newer, and their spans are off */
  #findings;
  /** @type {Span | undefined} */
  #pointedSpan;
  #hasCursor = false;

  /**
   * @param {HTMLElement} host
   * @param {boolean} isEditable
   * @param {() => void} onEdit
   * @param {() => void} onCursor
   */
  constructor(host, isEditable, onEdit, onCursor) {
    const mirror = CodeMirror(host, {
      lineNumbers: true,
      lineWrapping: true,
      readOnly: !isEditable,
      screenReaderLabel: host.dataset.label,
      extraKeys: {
        // These leave the editor, or the keyboard would be trapped here.
        Tab: false,
        "Shift-Tab": false,
        Esc: false,
        "Ctrl-B": () => this.#goToDeclaration(),
        "Cmd-B": () => this.#goToDeclaration(),
      },
      configureMouse: () => ({ addNew: false }),
    });
    // So that the source can be scrolled from the keyboard without moving its cursor.
    Object.assign(mirror.getScrollerElement(), {
      tabIndex: 0,
      role: "group",
      ariaLabel: say("Lines"),
    });
    this.#mirror = mirror;
    this.#colours = new Marks(mirror);
    this.#problems = new Marks(mirror);
    this.#pointed = new Marks(mirror);
    this.#step = new Marks(mirror);
    this.#declaration = new Marks(mirror);
    mirror.on("change", () => {
      this.#findings = undefined;
      onEdit();
    });
    mirror.on("cursorActivity", () => {
      this.#hasCursor = true;
      this.point(undefined);
      this.#outlineDeclaration();
      onCursor();
    });
    mirror.on("renderLine", (_, line, drawn) => indentWrappedPart(line.text, drawn));
    mirror.on("viewportChange", () => this.#colour());
    mirror.getWrapperElement().addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey) {
        this.#goToDeclaration();
      }
    });
  }

  get text() {
    return this.#mirror.getValue();
  }

  /** The cursor's offset, once someone has placed it and while the findings fit the text. */
  get cursor() {
    return this.#hasCursor && this.#findings
      ? this.#mirror.indexFromPos(this.#mirror.getCursor("from"))
      : undefined;
  }

  /**
   * @param {Entry} entry
   * @param {string} text for an entry that has not been open before
   */
  open(entry, text) {
    this.#findings = undefined;
    this.#problems.replace(() => {});
    const document = this.#documents.get(entry) ?? CodeMirror.Doc(text);
    this.#documents.set(entry, document);
    if (document !== this.#mirror.getDoc()) {
      this.#mirror.swapDoc(document);
    }
    this.#hasCursor = false;
  }

  /**
   * Replaces the text as one edit, which can be undone.
   * @param {string} text
   * @param {() => void} [onToggle] is called when it is undone or redone
   */
  replaceText(text, onToggle = () => {}) {
    replaceUndoably(this.#mirror, text, onToggle);
  }

  /** @param {Findings} findings */
  decorate(findings) {
    this.#findings = findings;
    const { text } = findings.program;
    this.#problems.replace(() => markProblems(this.#problems, problemsOf(findings), text));
    this.#colour();
    this.#outlineDeclaration();
  }

  /**
   * Lights what the pointer or the keyboard rests on in a pane.
   * @param {Span | undefined} span
   * @param {Span[]} related such as the declaration of a use
   */
  point(span, related = []) {
    if (span !== this.#pointedSpan) {
      this.#pointedSpan = span;
      this.#light(this.#pointed, span, "pointed", related);
    }
  }

  /**
   * Lights where a stepper stands.
   * @param {Span | undefined} span
   * @param {Span[]} related such as the next token, or the call that is waiting
   */
  showStep(span, related = []) {
    this.#light(this.#step, span, "current", related);
  }

  /**
   * Has an element light a span while it is pointed at.
   * @param {HTMLElement} target
   * @param {Span} span
   * @param {Span[]} [related]
   */
  link(target, span, related) {
    // Not mouseenter: a pane that is redrawn under a resting pointer must not scroll the source.
    for (const event of ["mousemove", "focus"]) {
      target.addEventListener(event, () => this.point(span, related));
    }
    for (const event of ["mouseleave", "blur"]) {
      target.addEventListener(event, () => this.unpoint(span));
    }
    return target;
  }

  /**
   * Puts a light out, unless the keyboard has moved it elsewhere meanwhile.
   * @param {Span} span
   */
  unpoint(span) {
    if (span === this.#pointedSpan) {
      this.point(undefined);
    }
  }

  /** @param {Span} span */
  goTo(span) {
    this.#mirror.setCursor(this.#mirror.posFromIndex(span.start));
    this.focus();
  }

  focus() {
    this.#mirror.focus();
  }

  refresh() {
    this.#mirror.refresh();
  }

  /**
   * @param {Marks} marks
   * @param {Span | undefined} span
   * @param {string} className
   * @param {Span[]} related
   */
  #light(marks, span, className, related) {
    marks.replace(() => {
      if (span && this.#findings) {
        marks.add(span, className);
        related.forEach((other) => marks.add(other, `${className}-related`));
        // Whoever is typing keeps their place.
        if (marks === this.#pointed || !this.#mirror.hasFocus()) {
          // In a low editor, the whole margin would push the line itself out of sight.
          const spare =
            this.#mirror.getScrollInfo().clientHeight - this.#mirror.defaultTextHeight();
          const margin = Math.min(SCROLL_MARGIN_PX, spare / 2);
          this.#mirror.scrollIntoView(this.#mirror.posFromIndex(span.start), margin);
        }
      }
    });
  }

  #colour() {
    const findings = this.#findings;
    if (findings?.solution) {
      this.#colours.replace(() => {});
    } else if (findings) {
      const { from, to } = this.#mirror.getViewport();
      const visible = {
        start: this.#mirror.indexFromPos({ line: from, ch: 0 }),
        end: this.#mirror.indexFromPos({ line: to, ch: 0 }),
      };
      this.#colours.replace(() => colour(this.#colours, findings, visible));
    }
  }

  /** Where the name under the cursor is declared, if that is elsewhere. */
  #declarationAtCursor() {
    const { cursor } = this;
    if (!this.#findings || cursor === undefined) {
      return undefined;
    }
    const name = this.#findings.names.at(offsetMeant(this.#findings.phases.tokens, cursor));
    return name && !isSame(name.mention, name.symbol.span) ? name.symbol.span : undefined;
  }

  #outlineDeclaration() {
    const span = this.#declarationAtCursor();
    this.#declaration.replace(() => span && this.#declaration.add(span, "declaration"));
  }

  #goToDeclaration() {
    const span = this.#declarationAtCursor();
    if (span) {
      this.goTo(span);
    }
  }
}
