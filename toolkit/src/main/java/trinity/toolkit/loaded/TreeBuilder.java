package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.core.Outline;
import trinity.core.Outline.Category;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * The actions of a loaded grammar. A rule with a label makes one node of what its symbols hold; any
 * other hands that on.
 */
final class TreeBuilder {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  private final Lexicon lexicon;
  private final Operations operations;
  private final Set<String> freelyWorded;

  /** For each rule, what each of its symbols is to the node. */
  private final List<List<String>> roles;

  /** What one symbol on the parser's stack holds. A list grows in place, however long it gets. */
  static final class Phrase {
    private final Deque<Outline> nodes = new ArrayDeque<>(2);
    private @Nullable Token first;
    private @Nullable Token last;

    static Phrase of(Token token) {
      Phrase phrase = new Phrase();
      phrase.first = token;
      phrase.last = token;
      TokenKind.Role role = token.kind().role();
      if (role.variesInText()) {
        phrase.nodes.add(
            new Outline(token.kind().name(), token, Outline.Decorations.NONE)
                .as(role == TokenKind.Role.STRING ? Category.STRING : Category.OTHER)
                .with(role == TokenKind.Role.NAME ? "name" : "value", token.text()));
      }
      return phrase;
    }

    /** Moves the shorter one's nodes, so that a list may recur to the left or to the right. */
    private Phrase then(Phrase next) {
      Phrase joined = nodes.size() >= next.nodes.size() ? this : next;
      if (joined == this) {
        nodes.addAll(next.nodes);
      } else {
        nodes.descendingIterator().forEachRemaining(next.nodes::addFirst);
      }
      joined.first = first != null ? first : next.first;
      joined.last = next.last != null ? next.last : last;
      return joined;
    }

    private Span span(int ifEmpty) {
      return first == null || last == null ? Span.at(ifEmpty) : Span.of(first, last);
    }
  }

  TreeBuilder(Grammar grammar, Lexicon lexicon, Operations operations, Set<String> freelyWorded) {
    this.lexicon = lexicon;
    this.operations = operations;
    this.freelyWorded = freelyWorded;
    roles = grammar.rules().stream().map(rule -> rolesOf(rule, grammar)).toList();
  }

  /**
   * A part is called by its symbol; a second of that name by the keyword before it, or a number.
   */
  private List<String> rolesOf(Rule rule, Grammar grammar) {
    if (operations.operatorOf(rule) >= 0) {
      return rule.body().size() == 3 ? List.of("left", "", "right") : List.of("operand", "operand");
    }
    List<String> names = new ArrayList<>();
    String keyword = "";
    for (Symbol symbol : rule.body()) {
      String name = "";
      for (String word : WORD.matcher(symbol.name()).results().map(MatchResult::group).toList()) {
        LoadedToken token = lexicon.named(word) != null ? lexicon.named(word) : lexicon.spelt(word);
        boolean isRule = grammar.nonterminals().stream().anyMatch(each -> each.name().equals(word));
        if (name.isEmpty() && (isRule || token == null || token.role().variesInText())) {
          name = word;
        } else if (name.isEmpty() && requireNonNull(token).role() == TokenKind.Role.KEYWORD) {
          keyword = token.spelling();
        }
      }
      String role = name.isEmpty() || !names.contains(name) ? name : keyword;
      for (int number = 2; !name.isEmpty() && (role.isEmpty() || names.contains(role)); number++) {
        role = name + number;
      }
      names.add(role);
      keyword = name.isEmpty() ? keyword : "";
    }
    return names;
  }

  /**
   * Runs a rule's action.
   *
   * @param offset the end of the last token so far, which is where an empty node stands
   */
  Phrase reduce(Rule rule, List<Phrase> parts, int offset) {
    List<List<Outline>> children =
        rule.label().isEmpty()
            ? List.of()
            : parts.stream().map(part -> List.copyOf(part.nodes)).toList();
    List<Boolean> emptyParts = parts.stream().map(part -> part.first == null).toList();
    int sign = operations.operatorOf(rule);
    Token operator = sign < 0 ? null : parts.get(sign).first;
    boolean isInBrackets =
        parts.size() == 3
            && isOnly(parts.get(0), "(")
            && isOnly(parts.get(2), ")")
            && parts.get(1).nodes.size() == 1;
    Phrase whole = parts.stream().reduce(new Phrase(), Phrase::then);
    if (rule.label().isEmpty()) {
      if (isInBrackets && operations.isOperand(rule.head())) {
        whole.nodes.element().inParentheses(whole.span(offset));
      }
      return whole;
    }
    Outline node =
        new Outline(rule.label(), whole.span(offset), Outline.Decorations.NONE)
            .as(categoryOf(rule, sign));
    if (operator != null) {
      node.with("operator", operator.text()).mark("operator", operator);
    } else if (parts.size() == 1
        && whole.nodes.isEmpty()
        && whole.first != null
        && whole.first.equals(whole.last)
        && !whole.first.text().isBlank()) {
      node.with("value", whole.first.text());
    }
    for (int at = 0; at < children.size(); at++) {
      // A part that is left out stays as an empty branch, since a team may fail on just that.
      boolean isLeftOut = emptyParts.get(at) && !roles.get(rule.number()).get(at).isEmpty();
      if (!children.get(at).isEmpty() || isLeftOut) {
        node.children(
            roles.get(rule.number()).get(at).isEmpty()
                ? "part" + (at + 1)
                : roles.get(rule.number()).get(at),
            children.get(at),
            child -> child);
      }
    }
    whole.nodes.clear();
    whole.nodes.add(node);
    return whole;
  }

  private Category categoryOf(Rule rule, int sign) {
    if (freelyWorded.contains(rule.label())) {
      return Category.FREELY_WORDED;
    } else if (sign >= 0) {
      return rule.body().size() == 3 ? Category.INFIX : Category.UNARY;
    }
    return Category.OTHER;
  }

  private static boolean isOnly(Phrase phrase, String text) {
    return phrase.first != null
        && phrase.first.equals(phrase.last)
        && phrase.first.text().equals(text);
  }

  /** The tree of a whole program. Where the rules give no one node, the start symbol names it. */
  static Outline rootOf(Phrase program, Symbol start) {
    return program.nodes.size() == 1
        ? program.nodes.element()
        : new Outline(start.name(), program.span(0), Outline.Decorations.NONE)
            .children("body", List.copyOf(program.nodes), child -> child);
  }
}
