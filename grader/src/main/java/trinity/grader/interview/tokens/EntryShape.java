package trinity.grader.interview.tokens;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Coordinate;
import trinity.grader.interview.Place;

/**
 * The lines of one entry, and where its place is among their numbers. A value may have numbers of
 * its own, so a place that follows it is counted from the entry's end.
 *
 * @param above how many lines come before the one with the line's number, and likewise below
 * @param label the word before that number, by which an entry of several lines is found
 * @param line the index of the line's number; a negative one counts from the end
 * @param column likewise; null if the team gives none
 * @param told the teacher's pattern for a place, which replaces all of that
 */
record EntryShape(
    int above,
    int below,
    String label,
    boolean isLabelled,
    int line,
    @Nullable Integer column,
    @Nullable Pattern told) {
  /** For one entry to a line. */
  static EntryShape toldBy(Pattern place) {
    return new EntryShape(0, 0, "", false, 0, null, place);
  }

  /** Takes the first two names of a list. The second is null if no list has two in a row. */
  static EntryShape learn(PlaceSlots slots, Mention name, @Nullable Mention next) {
    Atoms atoms = name.atoms();
    int anchor = name.number(slots.line());
    int toAnchor = name.linesTo(anchor);
    int toColumn = slots.column() == 0 ? toAnchor : name.linesTo(name.number(slots.column()));
    int top = Math.min(0, Math.min(toAnchor, toColumn));
    int bottom = Math.max(0, Math.max(toAnchor, toColumn));
    // An entry may have more lines, such as one for its kind. Those above it are above the first
    // too.
    int spare = next == null ? 0 : name.linesTo(next.index()) - (bottom - top + 1);
    for (; next != null && spare > 0; spare--) {
      if (lineAt(name, top - 1).equals(lineAt(next, top - 1))) {
        top--;
      } else {
        bottom++;
      }
    }
    int before = 0;
    int after = 0;
    for (int nth = 1; nth <= Mention.REACH; nth++) {
      before += name.number(-nth) >= 0 && name.linesTo(name.number(-nth)) >= top ? 1 : 0;
      after += name.number(nth) >= 0 && name.linesTo(name.number(nth)) <= bottom ? 1 : 0;
    }
    String label = "";
    for (int at = atoms.startOfLine(anchor); at < anchor; at++) {
      label = atoms.get(at).isWord() && at != name.index() ? atoms.get(at).text() : label;
    }
    return new EntryShape(
        toAnchor - top,
        bottom - toAnchor,
        top == bottom ? "" : label,
        slots.isLabelled(),
        indexOf(slots.line(), before, after),
        slots.column() == 0 ? null : indexOf(slots.column(), before, after),
        null);
  }

  private static int indexOf(int slot, int before, int after) {
    return slot < 0 ? before + slot : slot - after - 1;
  }

  private static List<String> lineAt(Mention name, int distance) {
    return IntStream.range(0, name.atoms().size())
        .filter(at -> name.linesTo(at) == distance)
        .mapToObj(at -> name.atoms().get(at).shape())
        .toList();
  }

  /** Whether a line is the one of an entry that has the number of its line. */
  boolean isAnchor(String text) {
    if (above + below == 0) {
      return read(text, "") != null;
    }
    Atoms atoms = new Atoms(text);
    return IntStream.range(0, atoms.size())
        .anyMatch(
            at ->
                atoms.isSmallNumber(at)
                    && (isLabelled
                        ? Coordinate.byLabel(atoms, at) == Coordinate.LINE
                        : label.isEmpty() || atoms.shapes(0, at).contains(label)));
  }

  /** Null if the text has no place. */
  @Nullable Entry read(String text, String skipped) {
    if (told != null) {
      List<Place> places = Place.allIn(text, told);
      return places.isEmpty()
          ? null
          : new Entry(text, places.get(0), told.matcher(text).replaceFirst(" "), skipped);
    }
    Atoms atoms = new Atoms(text);
    List<Integer> numbers =
        IntStream.range(0, atoms.size()).filter(atoms::isSmallNumber).boxed().toList();
    int lineAt = find(atoms, numbers, Coordinate.LINE, line);
    int found = column == null ? -1 : find(atoms, numbers, Coordinate.COLUMN, column);
    int columnAt = found == lineAt ? -1 : found;
    boolean hasLabel =
        numbers.stream().anyMatch(at -> Coordinate.byLabel(atoms, at) != Coordinate.OTHER);
    if (lineAt < 0 || (isLabelled ? !hasLabel : column != null && found < 0)) {
      return null;
    }
    StringBuilder rest = new StringBuilder(text);
    for (int at : new int[] {Math.max(lineAt, columnAt), Math.min(lineAt, columnAt)}) {
      if (at >= 0) {
        int start = atoms.get(at).start() - (atoms.signedValueAt(at) < 0 ? 1 : 0);
        rest.replace(start, atoms.get(at).end(), " ");
      }
    }
    int columnValue = columnAt < 0 ? Place.NO_COLUMN : atoms.signedValueAt(columnAt);
    return new Entry(
        text, new Place(atoms.signedValueAt(lineAt), columnValue), rest.toString(), skipped);
  }

  /** By its label, since teams write each kind's entry by hand; or else by its index. */
  private int find(Atoms atoms, List<Integer> numbers, Coordinate meaning, int index) {
    List<Integer> labelled =
        numbers.stream()
            .filter(at -> isLabelled && Coordinate.byLabel(atoms, at) == meaning)
            .toList();
    if (!labelled.isEmpty()) {
      return labelled.get(index < 0 ? labelled.size() - 1 : 0);
    }
    int at = index < 0 ? numbers.size() + index : index;
    return at >= 0 && at < numbers.size() ? numbers.get(at) : -1;
  }
}
