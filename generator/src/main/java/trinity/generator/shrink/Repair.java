package trinity.generator.shrink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/**
 * A change of one token that makes a program parse. Its tree lets the broken program be shrunk by
 * whole constructs too.
 *
 * @param place where the text was changed
 * @param growth how much longer that made it
 * @param change such as {@code missing ;}
 */
record Repair(Node tree, int place, int growth, String change) {
  /** Null if no one token mends the program. One that parses needs no change. */
  static @Nullable Repair of(Profile profile, Reading broken) {
    Node tree = broken.tree();
    if (tree != null) {
      return new Repair(tree, 0, 0, "");
    } else if (broken.isValid() || !broken.errors().get(0).hasPlace()) {
      return null;
    }
    Span error = broken.errors().get(0).placeOf("token");
    List<Span> places = new ArrayList<>(List.of(error, Span.at(error.start())));
    broken.tokens().stream()
        .map(Token::span)
        .filter(span -> span.end() <= error.start())
        .reduce((earlier, later) -> later)
        .ifPresent(places::add);
    List<String> replacements = new ArrayList<>(List.of(""));
    replacements.addAll(profile.tokens());
    for (String replacement : replacements) {
      for (Span place : places) {
        String text =
            new StringBuilder(broken.text())
                .replace(place.start(), place.end(), " " + replacement + " ")
                .toString();
        Node mended = profile.read(text, Stage.PARSE).tree();
        if (mended != null) {
          return new Repair(
              mended,
              place.start(),
              text.length() - broken.text().length(),
              describe(broken, place, replacement));
        }
      }
    }
    return null;
  }

  private static String describe(Reading broken, Span place, String replacement) {
    String old =
        broken.tokens().stream()
            .filter(token -> token.span().equals(place))
            .map(token -> token.kind().spelling())
            .findFirst()
            .orElse("");
    if (old.isEmpty()) {
      return "missing " + replacement;
    }
    return replacement.isEmpty() ? "extra " + old : old + " for " + replacement;
  }

  /** The innermost node that holds a place of the broken program, and more than it. */
  @Nullable Node nodeAround(Span inner) {
    return tree.all().stream()
        .filter(node -> !node.children().isEmpty() || !spanOf(node).equals(inner))
        .filter(node -> spanOf(node).start() <= inner.start() && inner.end() <= spanOf(node).end())
        .reduce((outer, next) -> next)
        .orElse(null);
  }

  /** Where a node of the tree is in the broken program. */
  Span spanOf(Node node) {
    return new Span(before(node.span().start()), before(node.span().end()));
  }

  private int before(int offset) {
    return offset <= place ? offset : Math.max(place, offset - growth);
  }
}
