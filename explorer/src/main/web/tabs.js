/** @import { Findings, Pane } from "./model.js" */
/** @import { Editor } from "./editor/editor.js" */
import { button, byId, dispatchKey, element } from "./dom.js";
import { offsetMeant } from "./spans.js";

/** @type {Record<string, string>} */
const ERROR_OF_STAGE = { lex: "a lexical error", parse: "a syntax error", check: "a static error" };

/** The row of phases. Only the open pane is drawn. */
export class Tabs {
  #panel = byId("pane", HTMLElement);
  /** @type {Map<Pane, HTMLButtonElement>} */
  #tabs = new Map();
  #editor;
  /** @type {Findings | undefined} */
  #findings;

  /**
   * @param {Pane[]} panes
   * @param {Editor} editor
   */
  constructor(panes, editor) {
    this.#editor = editor;
    this.current = panes[0];
    const list = byId("tabs", HTMLElement);
    for (const [index, pane] of panes.entries()) {
      // After a click the arrows should step; only someone who tabs to the row moves along it.
      const tab = button(pane.title, `${pane.title} (${index + 1})`, () => this.enter(pane));
      tab.role = "tab";
      tab.id = `tab-${pane.title.toLowerCase()}`;
      list.append(tab);
      this.#tabs.set(pane, tab);
    }
    list.addEventListener("keydown", (event) =>
      dispatchKey(event, { ArrowLeft: () => this.#move(-1), ArrowRight: () => this.#move(1) }),
    );
  }

  /** The panes that the language has. */
  get panes() {
    return [...this.#tabs].filter(([, tab]) => !tab.hidden).map(([pane]) => pane);
  }

  /**
   * @param {Pane} pane
   * @param {boolean} isOffered
   */
  offer(pane, isOffered) {
    this.#tabs.get(pane)?.toggleAttribute("hidden", !isOffered);
    if (!isOffered && pane === this.current) {
      this.open(this.panes[0]);
    }
  }

  /** @param {Pane} pane */
  open(pane) {
    this.current.stepper?.pause();
    this.current = pane;
    for (const [other, tab] of this.#tabs) {
      tab.ariaSelected = `${other === pane}`;
      tab.tabIndex = other === pane ? 0 : -1;
    }
    this.#panel.ariaLabel = pane.title;
    this.redraw();
  }

  /** @param {Pane} pane */
  enter(pane) {
    this.open(pane);
    this.focus();
  }

  /** Takes the steppers back to their first step, for another program. */
  rewind() {
    for (const pane of this.#tabs.keys()) {
      pane.stepper?.rewind();
    }
  }

  /** Gives the keyboard to the open pane. */
  focus() {
    const inner = this.current.stepper ? null : this.#panel.querySelector("[tabindex='0']");
    (inner instanceof HTMLElement || inner instanceof SVGElement ? inner : this.#panel).focus();
  }

  /** @param {Findings} findings */
  show(findings) {
    const onlyRunIsNew = findings.phases === this.#findings?.phases;
    this.#findings = findings;
    for (const [pane, tab] of this.#tabs) {
      tab.classList.toggle("unreached", !pane.canShow(findings));
    }
    if (!onlyRunIsNew || this.current.stage === "run") {
      this.redraw();
    }
  }

  redraw() {
    const findings = this.#findings;
    this.#editor.showStep(undefined);
    this.#editor.point(undefined);
    if (!findings) {
      return;
    } else if (!this.current.canShow(findings)) {
      this.current.stepper?.pause();
      this.#panel.replaceChildren(this.#obstacle(findings));
      return;
    }
    if (!this.current.element.isConnected) {
      this.#panel.replaceChildren(this.current.element);
    }
    this.current.show(findings);
    this.followCursor();
  }

  followCursor() {
    const { cursor } = this.#editor;
    if (this.#findings && cursor !== undefined && this.current.element.isConnected) {
      this.current.followCursor(offsetMeant(this.#findings.phases.tokens, cursor));
    }
  }

  /** @param {number} direction */
  #move(direction) {
    const { panes } = this;
    this.open(panes[(panes.indexOf(this.current) + direction + panes.length) % panes.length]);
    this.#tabs.get(this.current)?.focus();
  }

  /** @param {Findings} findings */
  #obstacle({ phases }) {
    const error = ERROR_OF_STAGE[phases.failedStage ?? ""] ?? "an error";
    const first = phases.problems.find((problem) => problem.severity === "error");
    const notice = element(
      "div",
      "obstacle",
      element("p", "", `The program does not get this far: it has ${error}.`),
      element("p", "error", first?.message ?? ""),
    );
    const parser = this.panes.find((pane) => pane.stage === "parser");
    if (parser && phases.failedStage === "parse") {
      const showImpasse = () => {
        this.enter(parser);
        parser.stepper?.goTo(Infinity);
      };
      notice.append(button("See where the parser stops", "", showImpasse));
    }
    return notice;
  }
}
