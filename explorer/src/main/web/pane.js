/** @import { View } from "./model.js" */
import { button, element } from "./dom.js";
import { say } from "./say.js";

/** What one tab shows: a plain view of a phase, and more detailed ones a click away. */
export class Pane {
  switcher = element("div", "views");
  /** @type {(view: View) => void} */
  onChoice = () => {};
  /** @type {Map<View, HTMLButtonElement>} */
  #buttons = new Map();

  /**
   * @param {string} stage its name; for most, that of a stage on the command line
   * @param {string} title
   * @param {View[]} views
   */
  constructor(stage, title, views) {
    this.stage = stage;
    this.title = title;
    this.views = views;
    this.view = views[0];
    this.switcher.hidden = views.length === 1;
    this.switcher.role = "group";
    this.switcher.ariaLabel = say("View");
    for (const view of views) {
      const choice = button(view.title, say("D goes to the next view"), () => this.onChoice(view));
      this.#buttons.set(view, choice);
      this.switcher.append(choice);
    }
    this.select(this.view);
  }

  get nextView() {
    return this.views[(this.views.indexOf(this.view) + 1) % this.views.length];
  }

  /** @param {View} view */
  select(view) {
    this.view = view;
    for (const [other, choice] of this.#buttons) {
      choice.ariaPressed = `${other === view}`;
    }
  }
}
