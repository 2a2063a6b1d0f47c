import { button, element } from "../dom.js";
import { say, sayCount } from "../say.js";

/** Only the end of a long output is laid out, so that stepping stays quick. */
const LONGEST = 30_000;

/** What a program has printed so far, with the latest part marked. */
export class Output {
  #text = element("pre");
  #enlarge = button(say("Enlarge"), say("Enlarge the output to the whole pane"), () =>
    this.#toggleSize(),
  );
  element = element(
    "section",
    "output",
    element("div", "heading", element("h2", "", say("Output")), this.#enlarge),
    this.#text,
  );

  constructor() {
    this.#text.tabIndex = 0;
    this.#enlarge.ariaPressed = "false";
  }

  #toggleSize() {
    this.#enlarge.ariaPressed = `${this.element.classList.toggle("enlarged")}`;
    this.#text.scrollTop = this.#text.scrollHeight;
  }

  /**
   * @param {string} output
   * @param {number} before how much had been printed a step earlier
   * @param {number} now
   */
  draw(output, before, now) {
    const excess = Math.max(0, now - LONGEST);
    const lineStart = excess && output.indexOf("\n", excess) + 1;
    const start = lineStart > excess && lineStart < now ? lineStart : excess;
    const fresh = Math.max(start, before);
    const latest = element("mark", "", output.slice(fresh, now));
    const earlier = sayCount(start, "%s earlier character", "%s earlier characters");
    this.#text.replaceChildren(
      element("span", "more", start ? `${earlier}\n` : ""),
      output.slice(start, fresh),
      latest,
    );
    latest.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.#text.scrollTop = this.#text.scrollHeight;
  }
}
