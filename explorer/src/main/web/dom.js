// Elements are made only here, and from text nodes alone, so a program's text is never markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  if (className) {
    made.className = className;
  }
  made.append(...children);
  return made;
}

/**
 * @param {string} text in which backquotes mark code
 * @param {string} title
 * @param {() => void} action
 */
export function button(text, title, action) {
  const made = element("button", "", ...quoted(text));
  made.title = title;
  if (!/\p{Letter}/u.test(text)) {
    made.ariaLabel = title;
  }
  made.addEventListener("click", action);
  return made;
}

/** A character alone, or a string of the program, may have a backquote of its own. */
const QUOTE = /`(.|(?:"(?:[^"\\]|\\.)*"|[^`"])+|[^`]+)`/u;

/**
 * Sets what stands between backquotes as code.
 * @param {string} message
 */
export function quoted(message) {
  return message.split(QUOTE).map((part, i) => (i % 2 ? element("code", "", part) : part));
}

/**
 * A box that scrolls, and that the keyboard can therefore reach.
 * @param {string} className
 * @param {string} label
 */
export function scroller(className, label) {
  const made = element("div", `scroller ${className}`);
  made.tabIndex = 0;
  made.role = "group";
  made.ariaLabel = label;
  return made;
}

/**
 * @template {HTMLElement} Type
 * @param {string} id
 * @param {new () => Type} type
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no #${id}`);
  }
  return found;
}

/**
 * Marks the elements that the cursor in the source stands for, and no others.
 * @param {Element} container
 * @param {(Element | undefined)[]} targets
 */
export function lightOnly(container, targets) {
  container.querySelectorAll(".lit").forEach((old) => old.classList.remove("lit"));
  targets.forEach((target) => target?.classList.add("lit"));
  targets[0]?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * Runs the action that a key has, unless the key is part of one of the browser's shortcuts.
 * @param {KeyboardEvent} event
 * @param {Record<string, (() => void) | undefined>} actions
 */
export function dispatchKey(event, actions) {
  const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (action && !event.defaultPrevented && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

/** The size of the page's type, in pixels. */
export function typeSize() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
