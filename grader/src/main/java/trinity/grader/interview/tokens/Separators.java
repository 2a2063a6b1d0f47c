package trinity.grader.interview.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import trinity.grader.interview.Atoms;

/**
 * What a team puts around and between its entries, as a host language does when it prints a list.
 * Each part is a run of atoms' shapes. For {@code [Id a 1 1, Id b 1 3]} the opener is {@code [},
 * the separator {@code ,}, the closer {@code ]}, and the marker {@code 0 0 ,}.
 *
 * @param marker what shows that two entries meet; empty if each starts a line anyway
 * @param cut the index in the marker at which the second starts
 */
record Separators(
    List<String> opener,
    List<String> separator,
    List<String> closer,
    List<String> marker,
    int cut) {
  static final Separators NONE = new Separators(List.of(), List.of(), List.of(), List.of(), 0);

  /** Stands in a marker for the word that tells one kind of token from another. */
  private static final String ANY_WORD = "";

  /** Takes at least two names, which are all the tokens of their program. */
  static Separators learn(List<Mention> names) {
    Atoms atoms = names.get(0).atoms();
    int first = names.get(0).index();
    int last = names.get(names.size() - 1).lastIndex() + 1;
    int gapStart = names.get(0).lastIndex() + 1;
    List<String> gap = atoms.shapes(gapStart, Math.max(gapStart, names.get(1).index()));
    // The gap ends the first entry as the last is ended, and starts the second as the first is
    // started.
    int tailEnd = commonStart(gap, atoms.shapes(last, atoms.size()));
    int headStart = gap.size() - commonStart(reversed(gap), reversed(atoms.shapes(0, first)));
    int lineStart =
        IntStream.rangeClosed(Math.min(tailEnd, headStart), Math.max(tailEnd, headStart))
            .filter(at -> atoms.get(gapStart + at).startsLine())
            .findFirst()
            .orElse(-1);
    headStart = lineStart >= 0 ? lineStart : headStart;
    tailEnd = Math.min(tailEnd, headStart);
    int start = Math.max(0, first - (gap.size() - headStart));
    int end = last + tailEnd;
    List<String> marker = new ArrayList<>();
    int cut = lineStart >= 0 ? 0 : mark(atoms, gapStart, gap, tailEnd, headStart, marker);
    return new Separators(
        atoms.shapes(atoms.startOfLine(start), start),
        gap.subList(tailEnd, headStart),
        atoms.shapes(end, atoms.endOfLine(end - 1)),
        marker,
        cut);
  }

  /** Fills in the marker, from a place to the separator or the other way, and gives its cut. */
  private static int mark(
      Atoms atoms,
      int gapStart,
      List<String> gap,
      int tailEnd,
      int headStart,
      List<String> marker) {
    int firstNumber = gap.subList(0, tailEnd).indexOf("0");
    if (firstNumber >= 0) {
      boolean isLabelled = firstNumber > 0 && atoms.get(gapStart + firstNumber - 1).isWord();
      marker.addAll(gap.subList(isLabelled ? firstNumber - 1 : firstNumber, headStart));
      return marker.size();
    }
    marker.addAll(gap.subList(tailEnd, Math.max(tailEnd, gap.lastIndexOf("0") + 1)));
    marker.replaceAll(shape -> Character.isLetter(shape.codePointAt(0)) ? ANY_WORD : shape);
    return headStart - tailEnd;
  }

  private static int commonStart(List<String> one, List<String> other) {
    int common = 0;
    while (common < Math.min(one.size(), other.size())
        && one.get(common).equals(other.get(common))) {
      common++;
    }
    return common;
  }

  private static List<String> reversed(List<String> list) {
    List<String> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  /** The list with nothing around its entries, each of which starts a line. */
  String split(String list) {
    if (equals(NONE)) {
      return list;
    }
    Atoms atoms = new Atoms(list);
    BitSet breaks = new BitSet();
    BitSet dropped = new BitSet();
    int opened =
        IntStream.range(0, atoms.size())
            .filter(at -> atoms.get(at).startsLine() && standsAt(opener, atoms, at))
            .findFirst()
            .orElse(-1);
    if (opened >= 0) {
      dropped.set(opened, opened + opener.size());
    }
    int closed = -1;
    for (int at = 0; at < atoms.size(); at++) {
      if (standsAt(marker, atoms, at)) {
        breaks.set(at + cut);
      }
      closed = standsAt(closer, atoms, at) && endsLine(atoms, at + closer.size()) ? at : closed;
    }
    if (closed >= 0) {
      dropped.set(closed, closed + closer.size());
    }
    for (int at = 0; at < atoms.size(); at++) {
      int end = at + separator.size();
      if (standsAt(separator, atoms, at)
          && (marker.isEmpty() ? endsLine(atoms, end) : breaks.get(end))) {
        dropped.set(at, end);
      }
    }
    StringBuilder split = new StringBuilder();
    for (int at = 0; at < atoms.size(); at++) {
      split.append(list, at == 0 ? 0 : atoms.get(at - 1).end(), atoms.get(at).start());
      split.append(breaks.get(at) ? "\n" : "").append(dropped.get(at) ? "" : atoms.get(at).text());
    }
    return split.toString();
  }

  private static boolean endsLine(Atoms atoms, int next) {
    return next >= atoms.size() || atoms.get(next).startsLine();
  }

  private static boolean standsAt(List<String> shapes, Atoms atoms, int start) {
    return !shapes.isEmpty()
        && start + shapes.size() <= atoms.size()
        && IntStream.range(0, shapes.size())
            .allMatch(
                at ->
                    shapes.get(at).equals(ANY_WORD)
                        ? atoms.get(start + at).isWord()
                        : shapes.get(at).equals(atoms.get(start + at).shape()));
  }
}
