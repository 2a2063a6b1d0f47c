/** @import { Appearance } from "./appearance.js" */
/** @import { Editor } from "./editor/editor.js" */
/** @import { Tabs } from "./tabs.js" */
import { byId, dispatchKey } from "./dom.js";

/** What a presenter's clicker sends. A menu would take these for a choice. */
const CLICKER_KEYS = ["PageUp", "PageDown", "ArrowLeft", "ArrowRight"];

/**
 * The page's own shortcuts. They are plain keys, since on many keyboards those with Alt type
 * brackets; so they rest while text is typed.
 * @param {Tabs} tabs
 * @param {Editor} editor
 * @param {Appearance} appearance
 */
export function enableKeys(tabs, editor, appearance) {
  const help = byId("keys", HTMLDialogElement);
  byId("help", HTMLElement).addEventListener("click", () => help.showModal());

  document.addEventListener("keydown", (event) => {
    const { target } = event;
    if (help.open || !(target instanceof Element)) {
      return;
    }
    dispatchKey(event, { Escape: () => tabs.focus() });
    const pressesControl = event.key === " " && target.matches("button, summary");
    const isInMenu = target.matches("select");
    if (
      pressesControl ||
      target.matches("textarea") ||
      (isInMenu && !CLICKER_KEYS.includes(event.key))
    ) {
      return;
    }
    const paneKeys = tabs.panes.map((pane, index) => [`${index + 1}`, () => tabs.enter(pane)]);
    dispatchKey(event, {
      ...Object.fromEntries(paneKeys),
      ...(tabs.view.element.isConnected ? tabs.view.stepper?.keys : {}),
      d: () => tabs.choose(tabs.current.nextView),
      e: () => editor.focus(),
      t: () => appearance.toggleTheme(),
      "+": () => appearance.resizeType(1),
      "=": () => appearance.resizeType(1),
      "-": () => appearance.resizeType(-1),
      "?": () => help.showModal(),
    });
    if (isInMenu && !event.altKey && !event.metaKey && !event.ctrlKey) {
      event.preventDefault();
    }
  });
  leaveMenusWhenChosen(tabs);
}

/**
 * After a choice, the keys are the pane's again. Only someone who goes through a menu with the
 * keyboard stays in it, since each of their arrows is a choice.
 * @param {Tabs} tabs
 */
function leaveMenusWhenChosen(tabs) {
  /** @type {EventTarget | null} */
  let typedIn = null;
  document.addEventListener("keydown", ({ target }) => (typedIn = target));
  document.addEventListener("pointerdown", () => (typedIn = null));
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement && target !== typedIn) {
      tabs.focus();
    }
  });
}
