package trinity.grader.interview.trees;

import java.util.List;
import java.util.Set;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;

/**
 * What a team prints at certain events of a tree. Labels contain one another, as "less" and "less
 * or equal" do, and come again in closing lines; the neighbours that give those away are barred.
 *
 * @param constructs several, if the team words them alike
 * @param isExact whether it is printed nowhere else, so that one too many is a fault
 */
record Label(
    Set<Construct> constructs,
    TreeEvent.Sort sort,
    List<String> phrase,
    Set<String> notAfter,
    Set<String> notBefore,
    boolean isExact) {
  /** The last part of a phrase that must end its line. */
  static final String END_OF_LINE = "\n";

  boolean isFor(TreeEvent event) {
    return event.sort() == sort && constructs.contains(event.construct());
  }

  boolean isAt(Atoms atoms, int start) {
    for (int i = 0; i < phrase.size(); i++) {
      if (!phrase.get(i).equals(part(atoms, start, i))) {
        return false;
      }
    }
    int end = start + phrase.size();
    boolean startsNumber =
        phrase.get(phrase.size() - 1).equals(".")
            && end < atoms.size()
            && atoms.get(end).isDigits()
            && atoms.get(end).isGlued();
    return !startsNumber
        && !notAfter.contains(before(atoms, start))
        && !notBefore.contains(after(atoms, start));
  }

  /** The part at an index of a phrase that starts at an atom. */
  static String part(Atoms atoms, int start, int index) {
    int at = start + index;
    return at >= atoms.size() || (index > 0 && atoms.get(at).startsLine())
        ? END_OF_LINE
        : atoms.get(at).text();
  }

  /** The word before an atom on its line, or the symbol that touches it; otherwise empty. */
  static String before(Atoms atoms, int index) {
    Atom atom = atoms.get(index);
    return atom.startsLine() ? "" : neighbour(atoms.get(index - 1), atom.isGlued());
  }

  /** Likewise for what follows the phrase where it starts at an atom. */
  String after(Atoms atoms, int start) {
    int index = start + phrase.size();
    return phrase.contains(END_OF_LINE) || index >= atoms.size() || atoms.get(index).startsLine()
        ? ""
        : neighbour(atoms.get(index), atoms.get(index).isGlued());
  }

  private static String neighbour(Atom atom, boolean touches) {
    return atom.isWord() || (atom.isSymbol() && touches) ? atom.text() : "";
  }

  @Override
  public String toString() {
    return String.join(" ", phrase).strip();
  }
}
