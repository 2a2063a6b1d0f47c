package trinity.generator.suite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** Syntax errors that are made by leaving one token out of a valid case. */
final class MissingTokenCases {
  private MissingTokenCases() {}

  /**
   * Adds a case for each token of each construct. For each token, the first case in which the
   * parser stops just where it is missing is essential, if its topic stays varied.
   */
  static void add(Profile profile, List<Samples.Valid> valids) {
    Set<String> gaps = new HashSet<>();
    Set<String> covered = new HashSet<>();
    for (Samples.Valid valid : valids) {
      if (valid.sample().topic().equals(Topic.EARLIER_ERRORS)) {
        continue;
      }
      Reading reading = profile.read(valid.sample().program().text(), Stage.PARSE);
      List<Node> nodes = reading.nodes();
      for (Token token : reading.tokens()) {
        String missing = profile.nameOf(token.text());
        Node owner = ownerOf(token, nodes);
        String gap = owner.kind() + " " + missing;
        String before = reading.text().substring(0, token.start());
        String after = reading.text().substring(token.end());
        String text = without(before, after);
        Reading spoilt = profile.read(text, Stage.PARSE);
        // No grammar forgets the token that a construct starts with, nor an operator.
        boolean mayBeForgotten =
            token.start() > owner.span().start()
                && !token.kind().role().variesInText()
                && !owner.outline().attributes().containsValue(token.text());
        if (mayBeForgotten && spoilt.failedStage() == Stage.PARSE) {
          int place = spoilt.errors().get(0).placeOf("token").start();
          boolean stopsThere =
              text.substring(Math.min(place, text.length())).strip().equals(after.strip());
          boolean isEssential = stopsThere && valid.hasRoomForTwin() && covered.add(missing);
          if (gaps.add(gap) || isEssential) {
            valid.spoilFinished(valid.sample().program().withText(text), isEssential);
          }
        }
      }
    }
  }

  /** Leaves no blank behind but one that keeps two words apart. */
  private static String without(String before, String after) {
    if (after.isEmpty() || Character.isWhitespace(after.charAt(0))) {
      boolean startsLine = before.substring(before.lastIndexOf('\n') + 1).isBlank();
      return startsLine && after.startsWith(" ")
          ? before + after.substring(1)
          : before.stripTrailing() + after;
    }
    return before.isEmpty() || before.matches("(?s).*\\s") ? before + after : before + " " + after;
  }

  private static Node ownerOf(Token token, List<Node> nodes) {
    return nodes.stream()
        .filter(node -> node.span().contains(token.start()))
        .reduce(nodes.get(0), (outer, inner) -> inner);
  }
}
