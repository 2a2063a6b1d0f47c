package trinity.grader.interview.tokens;

import java.util.ArrayList;
import java.util.List;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Script;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * Where an answer first shows one of the program's names.
 *
 * @param index that of its atom
 */
record Mention(Atoms atoms, int index, Token token) {
  /** A place is never further from its name than this many numbers, or lines. */
  static final int REACH = 4;

  /** Those of the names that a program has once, and that no team would use as a word. */
  static List<Mention> allIn(Sample sample, String list) {
    Atoms atoms = new Atoms(list);
    List<Mention> mentions = new ArrayList<>();
    for (Token token : sample.right().tokens()) {
      List<Integer> found =
          token.kind().role() == TokenKind.Role.NAME && Script.holdsAName(token.text())
              ? atoms.indicesOf(Atoms.bareName(token.text()))
              : List.of();
      if (!found.isEmpty()) {
        mentions.add(new Mention(atoms, found.get(0), token));
      }
    }
    return mentions;
  }

  /** The index of the n-th number after the name, or before it for a negative n; -1 if none. */
  int number(int nth) {
    int step = Integer.signum(nth);
    int left = Math.abs(nth);
    int lines = 0;
    for (int at = index + step; at >= 0 && at < atoms.size() && lines <= REACH; at += step) {
      lines += atoms.get(step > 0 ? at : at + 1).startsLine() ? 1 : 0;
      if (atoms.isSmallNumber(at) && --left == 0) {
        return at;
      }
    }
    return -1;
  }

  /** How many lines an atom lies below the name; negative if it is above. */
  int linesTo(int other) {
    long breaks =
        atoms.between(Math.min(index, other) + 1, Math.max(index, other) + 1).stream()
            .filter(Atoms.Atom::startsLine)
            .count();
    return (int) (other < index ? -breaks : breaks);
  }

  /** An entry may show its name twice. This is the last time before any other name. */
  int lastIndex() {
    int last = index;
    for (int at = index; at < atoms.size(); at++) {
      String word = atoms.get(at).text();
      if (word.equalsIgnoreCase(Atoms.bareName(token.text()))) {
        last = at;
      } else if (Script.isLeaf(word)) {
        break;
      }
    }
    return last;
  }
}
