import { byId, dispatchKey, typeSize } from "./dom.js";
import { sayIn } from "./say.js";
import { keep, recall } from "./storage.js";

const TYPE_SIZES = { least: 12, most: 32, step: 2 };
const SOURCE_PERCENT = { least: 15, most: 80, usual: 43, stacked: 22, step: 3 };

/** Where phone.css puts the source above the panes. */
const STACKED = matchMedia("(max-width: 720px)");

/** The theme, the size of the type, and how the room is shared. */
export class Appearance {
  #root = document.documentElement;
  #splitter = byId("splitter", HTMLElement);
  #sourcePercent = SOURCE_PERCENT.usual;
  #onResize;

  /** @param {() => void} onResize */
  constructor(onResize) {
    this.#onResize = onResize;
    const usualTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    this.#setTheme(String(recall("localStorage", "theme") ?? usualTheme));
    const size = recall("localStorage", "typeSize");
    if (typeof size === "number") {
      this.#root.style.fontSize = `${size}px`;
    }
    const shareAsUsual = () => {
      this.#splitter.ariaOrientation = STACKED.matches ? "horizontal" : "vertical";
      this.#share(STACKED.matches ? SOURCE_PERCENT.stacked : SOURCE_PERCENT.usual);
    };
    shareAsUsual();
    STACKED.addEventListener("change", () => {
      shareAsUsual();
      onResize();
    });
    byId("theme", HTMLElement).addEventListener("click", () => this.toggleTheme());
    byId("smaller", HTMLElement).addEventListener("click", () => this.resizeType(-1));
    byId("larger", HTMLElement).addEventListener("click", () => this.resizeType(1));
    this.#enableSplitter();
  }

  toggleTheme() {
    this.#setTheme(this.#root.dataset.theme === "dark" ? "light" : "dark");
    keep("localStorage", "theme", this.#root.dataset.theme);
  }

  /** @param {number} direction */
  resizeType(direction) {
    const { least, most, step } = TYPE_SIZES;
    const size = Math.min(most, Math.max(least, typeSize() + direction * step));
    this.#root.style.fontSize = `${size}px`;
    keep("localStorage", "typeSize", size);
    this.#onResize();
  }

  /** @param {string} theme */
  #setTheme(theme) {
    this.#root.dataset.theme = theme;
    byId("theme", HTMLElement).textContent =
      theme === "dark" ? sayIn("theme", "Light") : sayIn("theme", "Dark");
  }

  #enableSplitter() {
    const splitter = this.#splitter;
    splitter.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      splitter.setPointerCapture(event.pointerId);
    });
    splitter.addEventListener("pointermove", (event) => {
      if (splitter.hasPointerCapture(event.pointerId)) {
        const { top = 0, height = 1 } = splitter.parentElement?.getBoundingClientRect() ?? {};
        const part = STACKED.matches ? (event.clientY - top) / height : event.clientX / innerWidth;
        this.#share(100 * part);
      }
    });
    splitter.addEventListener("pointerup", () => this.#onResize());
    /** @param {number} direction */
    const nudge = (direction) => () => {
      this.#share(this.#sourcePercent + direction * SOURCE_PERCENT.step);
      this.#onResize();
    };
    splitter.addEventListener("keydown", (event) =>
      dispatchKey(event, {
        ArrowLeft: nudge(-1),
        ArrowRight: nudge(1),
        ArrowUp: nudge(-1),
        ArrowDown: nudge(1),
      }),
    );
  }

  /** @param {number} percent */
  #share(percent) {
    this.#sourcePercent = Math.min(SOURCE_PERCENT.most, Math.max(SOURCE_PERCENT.least, percent));
    this.#root.style.setProperty("--source-size", `${this.#sourcePercent}%`);
    this.#splitter.ariaValueNow = this.#sourcePercent.toFixed();
  }
}
