import { button, element } from "../dom.js";
import { grouped, say } from "../say.js";

const PLAY_INTERVAL_MS = 600;

/** The controls that move through recorded steps, both ways. */
export class Stepper {
  index = 0;
  #length = 0;
  #onStep;
  /** @type {ReturnType<typeof setInterval> | undefined} */
  #player;
  /** @type {{control: HTMLElement, destination: () => number} | undefined} */
  #search;
  #slider = element("input");
  #position = element("output", "position");
  #play = button(say("Play"), say("Play or pause (Space)"), () => this.#togglePlay());

  /** @type {Record<string, () => void>} */
  keys = {
    Home: () => this.goTo(0),
    ArrowLeft: () => this.goTo(this.index - 1),
    PageUp: () => this.goTo(this.index - 1),
    ArrowRight: () => this.goTo(this.index + 1),
    PageDown: () => this.goTo(this.index + 1),
    End: () => this.goTo(Infinity),
    " ": () => this.#togglePlay(),
  };

  /** @param {(index: number) => void} onStep */
  constructor(onStep) {
    this.#onStep = onStep;
    this.#slider.type = "range";
    this.#slider.ariaLabel = say("Step");
    this.#slider.addEventListener("input", () => this.goTo(this.#slider.valueAsNumber));
    this.#play.className = "play";
    this.element = element(
      "div",
      "stepper",
      button("«", say("First step (Home)"), this.keys.Home),
      button("‹", say("Step back (←)"), this.keys.ArrowLeft),
      button("›", say("Step forward (→)"), this.keys.ArrowRight),
      button("»", say("Last step (End)"), this.keys.End),
      this.#play,
      this.#slider,
      this.#position,
    );
  }

  /**
   * Adds a button, with a key, that skips steps.
   * @param {string} text
   * @param {string} key
   * @param {string} title
   * @param {() => number} destination negative if there is none
   */
  addJump(text, key, title, destination) {
    this.keys[key] = () => {
      const index = this.#length ? destination() : -1;
      this.goTo(index < 0 ? this.index : index);
    };
    const control = button(text, `${title} (${key.toUpperCase()})`, this.keys[key]);
    this.#slider.before(control);
    return control;
  }

  /**
   * Adds the jump of the key O, whose button fades when no such step lies ahead. It is not
   * disabled, since a disabled button that has the focus swallows keys.
   * @param {string} text
   * @param {string} title
   * @param {() => number} destination
   */
  addSearch(text, title, destination) {
    this.#search = { control: this.addJump(text, "o", title, destination), destination };
  }

  /**
   * The next step after this one that has a property; -1 if there is none.
   * @template Step
   * @param {Step[]} steps
   * @param {(step: Step, index: number) => boolean} isWanted
   */
  find(steps, isWanted) {
    return steps.findIndex((step, index) => index > this.index && isWanted(step, index));
  }

  /**
   * Takes the steps of a new version of the program, and keeps its place in them. From the end it
   * goes to the new end, so that one can watch the outcome while typing.
   * @param {number} length
   */
  load(length) {
    const wasAtEnd = this.index > 0 && this.index === this.#length - 1;
    this.#length = length;
    this.#slider.max = `${length - 1}`;
    this.#move(wasAtEnd ? Infinity : this.index);
  }

  rewind() {
    this.pause();
    this.index = 0;
  }

  /** @param {number} index */
  goTo(index) {
    this.pause();
    this.#move(index);
  }

  pause() {
    clearInterval(this.#player);
    this.#player = undefined;
    this.#play.textContent = say("Play");
  }

  #togglePlay() {
    if (this.#player) {
      this.pause();
      return;
    }
    this.#move(this.index === this.#length - 1 ? 0 : this.index);
    this.#play.textContent = say("Pause");
    this.#player = setInterval(() => {
      this.#move(this.index + 1);
      if (this.index >= this.#length - 1) {
        this.pause();
      }
    }, PLAY_INTERVAL_MS);
  }

  /** @param {number} index */
  #move(index) {
    if (this.#length) {
      this.index = Math.max(0, Math.min(index, this.#length - 1));
      this.#slider.valueAsNumber = this.index;
      this.#position.textContent = `${grouped(this.index + 1)} / ${grouped(this.#length)}`;
      if (this.#search) {
        this.#search.control.ariaDisabled = `${this.#search.destination() < 0}`;
      }
      this.#onStep(this.index);
    }
  }
}
