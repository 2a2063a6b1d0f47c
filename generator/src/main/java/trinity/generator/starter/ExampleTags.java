package trinity.generator.starter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/**
 * The construct that a starter has done, read off the reference's tree of its example: a program of
 * one instruction, which writes one literal.
 */
final class ExampleTags {
  private final List<Token> tokens;
  private final Node root;
  private final Node instruction;
  private final Node literal;

  /** A symbol on the right of a rule, with the label by which an action names it, if any. */
  private record Part(String name, String label, boolean first) {}

  ExampleTags(AnyLanguage language, String example) {
    Reading reading = Reading.of(language, example, Stage.CHECK);
    tokens = reading.tokens();
    root = reading.nodes().get(0);
    instruction = reading.nodes().get(1);
    literal = reading.nodes().get(2);
  }

  Map<String, Object> tags() {
    String type = Objects.requireNonNull(literal.outline().type());
    return Map.of(
        "root", Map.of("kind", root.kind()),
        "instruction", Map.of("kind", instruction.kind(), "role", literal.role()),
        "literal", Map.of("kind", literal.kind(), "type", type, "attribute", attribute()),
        "rules",
            List.of(
                rule("program", root, "instruction", instruction),
                rule("instruction", instruction, "expression", literal),
                rule("expression", literal, "", null)));
  }

  private String attribute() {
    return literal.outline().attributes().keySet().iterator().next();
  }

  /** The rule that derives a node: its own tokens, around the symbol for its child. */
  private Map<String, Object> rule(
      String symbol, Node node, String childSymbol, @Nullable Node child) {
    List<Token> own = within(node.span());
    List<Token> inner = child == null ? List.of() : within(child.span());
    String role = child == null ? "" : child.role();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      int inChild = inner.indexOf(own.get(i));
      if (inChild == 0) {
        parts.add(new Part(childSymbol, role, i == 0));
      } else if (inChild < 0) {
        String label = i == 0 ? "first" : i == own.size() - 1 ? "last" : "";
        parts.add(new Part(own.get(i).kind().name(), label, i == 0));
      }
    }
    return Map.of(
        "symbol", symbol,
        "kind", node.kind(),
        "lowerKind", node.kind().toLowerCase(Locale.ROOT),
        "parts", parts.stream().map(ExampleTags::tagsOf).toList(),
        "size", parts.size(),
        "firstLabel", parts.get(0).label(),
        "lastLabel", parts.get(parts.size() - 1).label(),
        "role", role,
        "childIndex", child == null ? 0 : own.indexOf(inner.get(0)) + 1,
        "attribute", attribute());
  }

  private static Map<String, Object> tagsOf(Part part) {
    return Map.of("name", part.name(), "label", part.label(), "first", part.first());
  }

  private List<Token> within(Span span) {
    return tokens.stream()
        .filter(token -> span.start() <= token.start() && token.end() <= span.end())
        .toList();
  }
}
