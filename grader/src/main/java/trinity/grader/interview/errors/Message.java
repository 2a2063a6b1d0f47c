package trinity.grader.interview.errors;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one answer says of errors.
 *
 * @param lines from the first line of the first message to the answer's end
 * @param ownLines those of them that are no part of a listing
 */
record Message(Evidence evidence, List<Line> lines, List<Line> ownLines) {
  /** How surely an answer announces a failure. */
  enum Evidence {
    NONE,
    /** A word or two that the team has not used before. They may well be a rare label. */
    NEW_WORDS,
    /** A sentence of such words, beside a listing. */
    NEW_SENTENCE,
    /** Such words in place of a listing. */
    NEW_ANSWER,
    /** An alarm, known words of complaint, or an exit code that no accepted program gets. */
    CERTAIN;

    boolean isAtLeast(Evidence other) {
      return compareTo(other) >= 0;
    }
  }

  /** A line, and those of its words that are not the program's. */
  record Line(String text, Set<String> words) {}

  /** A message may be a heading, a place and a cause, each on a line of its own. */
  private static final int LONGEST = 4;

  /** The lines of the first message, as far as can be told. */
  List<Line> first() {
    return ownLines.subList(0, Math.min(LONGEST, ownLines.size()));
  }

  /** Its first line, and the next too if that one is a mere heading such as "ERROR". */
  List<Line> headline() {
    boolean isHeading = !ownLines.isEmpty() && ownLines.get(0).words().size() <= 2;
    return ownLines.subList(0, Math.min(isHeading ? 2 : 1, ownLines.size()));
  }

  /** The headline less its numbers, so that one message at two places reads alike. */
  String wording() {
    return textOf(headline()).replaceAll("[0-9\\s]+", " ");
  }

  /** The text in which the first message's place must be. */
  String opening() {
    return textOf(lines.subList(0, Math.min(LONGEST, lines.size())));
  }

  static String textOf(List<Line> lines) {
    return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
  }

  static Set<String> wordsOf(List<Line> lines) {
    return lines.stream().flatMap(line -> line.words().stream()).collect(Collectors.toSet());
  }
}
