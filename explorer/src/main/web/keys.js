/** @import { Appearance } from "./appearance.js" */
/** @import { Editor } from "./editor/editor.js" */
/** @import { Tabs } from "./tabs.js" */
import { byId, dispatchKey } from "./dom.js";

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
    if (pressesControl || target.matches("textarea, select")) {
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
  });
}
