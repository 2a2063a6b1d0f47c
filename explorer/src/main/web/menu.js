/** @import { Contents, Entry, Program } from "./model.js" */
import { byId, element } from "./dom.js";
import { KINDS, isExercise } from "./exercise/solution.js";
import { say, sayIn } from "./say.js";
import { keep, recall } from "./storage.js";

/** The menus of programs and languages. Each program keeps its edits, also over a reload. */
export class Menu {
  #programs = byId("programs", HTMLSelectElement);
  #languages = byId("languages", HTMLSelectElement);
  #entries;
  #isEditable;
  #kinds;
  /** @type {Map<string, Program>} */
  #drafts = new Map();

  /**
   * @param {Contents} contents
   * @param {() => void} onOpen
   * @param {() => void} onLanguage
   */
  constructor({ entries, exercises, languages, editable }, onOpen, onLanguage) {
    this.#isEditable = editable;
    const kinds = [
      ...languages.map((language) => ({ ...language, title: language.name })),
      ...KINDS,
    ];
    this.#kinds = kinds;
    const blanks = kinds.map(({ name, extension }) => ({
      program: {
        name: sayIn("name of a file", "untitled") + extension,
        language: name,
        text: "",
        input: "",
      },
      example: true,
    }));
    /** @type {Entry[]} */
    this.#entries = [...entries, ...exercises, ...(editable ? blanks : [])];
    this.#addGroup(say("Files"), (entry) => !entry.example);
    for (const { name, title } of kinds) {
      this.#languages.add(new Option(title, name));
      this.#addGroup(title, (entry) => entry.example && entry.program.language === name);
    }
    const last = recall("sessionStorage", "open");
    const reopened = this.#entries.map(keyOf).indexOf(String(last));
    const named = this.#entries.findIndex((entry) => !entry.example);
    this.#programs.value = `${reopened < 0 ? Math.max(0, named) : reopened}`;
    this.#languages.disabled = !editable;
    this.#programs.addEventListener("change", () => {
      keep("sessionStorage", "open", keyOf(this.entry));
      onOpen();
    });
    this.#languages.addEventListener("change", onLanguage);
  }

  /**
   * @param {string} label
   * @param {(entry: Entry) => boolean} belongs
   */
  #addGroup(label, belongs) {
    const group = element("optgroup");
    group.label = label;
    this.#entries.forEach((entry, index) => {
      if (belongs(entry)) {
        group.append(new Option(entry.program.name, `${index}`));
      }
    });
    if (group.childElementCount) {
      this.#programs.add(group);
    }
  }

  /**
   * The chosen program as it was opened.
   * @returns {Entry}
   */
  get entry() {
    return this.#entries[Number(this.#programs.value)];
  }

  /** The chosen program with its edits. */
  get draft() {
    const key = keyOf(this.entry);
    const kept = this.#isEditable && (this.#drafts.get(key) ?? recall("sessionStorage", key));
    return kept ? /** @type {Program} */ (kept) : this.entry.program;
  }

  /** The chosen program's name. In another language than its own, it has that one's extension. */
  get name() {
    const { name, language } = this.entry.program;
    const other = this.#kinds.find((kind) => kind.name === this.language && kind.name !== language);
    return other ? name.replace(/(\.[^./\\]*)?$/, () => other.extension) : name;
  }

  get language() {
    return this.#languages.value;
  }

  set language(name) {
    this.#languages.value = name;
  }

  /**
   * @param {Program} program
   * @returns {boolean} whether it differs from what was opened
   */
  remember(program) {
    const { text, input, language, method = "lalr", other = "" } = this.entry.program;
    const isEdited =
      program.text !== text ||
      program.input !== input ||
      program.language !== language ||
      (isExercise(program) && (program.method !== method || program.other !== other));
    this.#drafts.set(keyOf(this.entry), program);
    keep("sessionStorage", keyOf(this.entry), isEdited ? program : null);
    return isEdited;
  }
}

/** @param {Entry} entry */
function keyOf({ example, program }) {
  return `${example ? "example" : "file"}:${program.name}`;
}
