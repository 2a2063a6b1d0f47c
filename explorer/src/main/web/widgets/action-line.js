import { element } from "../dom.js";

/** The line under a stepper that says what its step does. */
export class ActionLine {
  element = element("div", "action");

  constructor() {
    this.element.ariaLive = "polite";
  }

  /**
   * @param {string} kind decides the colour
   * @param {string} verb
   * @param {...(Node | string)} words
   */
  show(kind, verb, ...words) {
    this.element.className = `action ${kind}`;
    this.element.replaceChildren(element("b", "verb", verb), " ", ...words);
  }
}
