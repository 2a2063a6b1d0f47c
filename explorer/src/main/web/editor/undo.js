/**
 * Replaces the text as one edit, of which `onToggle` hears whenever it is undone or redone.
 * @param {CodeMirror.Editor} mirror
 * @param {string} text
 * @param {() => void} onToggle
 */
export function replaceUndoably(mirror, text, onToggle) {
  const document = mirror.getDoc();
  const before = document.changeGeneration(true);
  mirror.operation(() => {
    // Replacing nothing by nothing would be no edit, and so could not be undone.
    document.setValue("\n");
    document.setValue(text);
  });
  const after = document.changeGeneration(true);
  let last = after;
  CodeMirror.on(document, "change", () => {
    const now = document.changeGeneration();
    if ((last === after && now === before) || (last === before && now === after)) {
      onToggle();
    }
    last = now;
  });
}
