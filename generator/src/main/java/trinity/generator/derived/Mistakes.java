package trinity.generator.derived;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** Makes the programs that a parser with a loose rule would accept. Some may be valid after all. */
final class Mistakes {
  private final Words words;
  private final Phrases phrases;
  private final Random random;
  private final Set<Rule> partsTried = new HashSet<>();
  private final Set<Symbol> headsTried = new HashSet<>();

  Mistakes(Words words, Phrases phrases, Random random) {
    this.words = words;
    this.phrases = phrases;
    this.random = random;
  }

  /**
   * A program with each of some mistakes in one of its constructs.
   *
   * @param isFirst whether the construct has no case yet. Later ones get only mistakes in parts
   *     that are new
   */
  List<String> twinsOf(Derivation construct, Derivation program, boolean isFirst) {
    List<String> tokens = phrases.tokensOf(program, false);
    int start = offsetOf(construct, program);
    List<String> twins = new ArrayList<>();
    if (isFirst) {
      twins.addAll(mistakesIn(construct, start, tokens));
      twins.addAll(strangersFor(construct, start, tokens));
    }
    for (Derivation part : construct.children()) {
      addMistakesOfParts(part, program, tokens, twins);
    }
    return twins;
  }

  /** How many tokens stand before a part of a tree; negative if it is not there. */
  @SuppressWarnings("ReferenceEquality") // An equal part may stand elsewhere too.
  private static int offsetOf(Derivation part, Derivation tree) {
    int before = 0;
    for (Derivation child : tree == part ? List.<Derivation>of() : tree.children()) {
      int inside = offsetOf(part, child);
      if (inside >= 0) {
        return before + inside;
      }
      before += child.sentence().size();
    }
    return tree == part ? 0 : -1;
  }

  /** Each part left out, and the last token twice. */
  private List<String> mistakesIn(Derivation construct, int start, List<String> tokens) {
    List<String> twins = new ArrayList<>();
    int end = start;
    boolean isFirst = true;
    for (Derivation part : construct.children()) {
      int size = part.sentence().size();
      boolean isFixed =
          part.symbol().isTerminal() && !words.kindOf(part.symbol()).role().variesInText();
      // No grammar forgets the token that a construct starts with.
      if (size > 0 && !(isFixed && isFirst)) {
        twins.add(replaced(tokens, end, end + size, List.of()));
      }
      end += size;
      isFirst = false;
    }
    if (end - start > 1) {
      twins.add(replaced(tokens, end, end, List.of(tokens.get(end - 1))));
    }
    return twins;
  }

  /**
   * The keywords and signs of an optional part, such as the `:` of an `else`, each left out once.
   */
  private void addMistakesOfParts(
      Derivation part, Derivation program, List<String> tokens, List<String> twins) {
    Rule rule = part.rule();
    if (rule == null || !rule.label().isEmpty() || phrases.isExpression(rule.head())) {
      return;
    }
    boolean isNew = rule.body().size() > 1 && partsTried.add(rule);
    for (Derivation child : part.children()) {
      if (isNew
          && child.symbol().isTerminal()
          && !words.kindOf(child.symbol()).role().variesInText()) {
        int at = offsetOf(child, program);
        twins.add(replaced(tokens, at, at + 1, List.of()));
      }
      addMistakesOfParts(child, program, tokens, twins);
    }
  }

  /**
   * What a grammar takes if it has one rule for two: another sort of construct, or a number for a
   * name.
   */
  private List<String> strangersFor(Derivation construct, int start, List<String> tokens) {
    List<Symbol> own = construct.sentence();
    List<String> twins = new ArrayList<>();
    if (own.size() > 1
        && !phrases.isExpression(construct.symbol())
        && headsTried.add(construct.symbol())) {
      Map<Symbol, Rule> others = new LinkedHashMap<>();
      phrases.rules().stream()
          .filter(
              rule ->
                  !rule.label().isEmpty()
                      && rule.body().size() > 1
                      && phrases.isShortest(rule)
                      && !phrases.isExpression(rule.head()))
          .forEach(rule -> others.putIfAbsent(rule.head(), rule));
      others.values().stream()
          .map(rule -> phrases.tokensOf(phrases.by(rule, random), false))
          .sorted(Comparator.comparingInt(List::size))
          .map(other -> replaced(tokens, start, start + own.size(), other))
          .filter(text -> !words.read(text, Stage.PARSE).isValid())
          .limit(1)
          .forEach(twins::add);
    }
    int name =
        own.stream().map(leaf -> words.kindOf(leaf).role()).toList().indexOf(TokenKind.Role.NAME);
    for (TokenKind number :
        name < 0 ? List.<TokenKind>of() : words.withRole(TokenKind.Role.NUMBER)) {
      twins.add(replaced(tokens, start + name, start + name + 1, List.of(words.like(number, "7"))));
    }
    return twins;
  }

  private String replaced(List<String> tokens, int start, int end, List<String> others) {
    return words.join(
        Stream.of(tokens.subList(0, start), others, tokens.subList(end, tokens.size()))
            .flatMap(List::stream)
            .toList());
  }
}
