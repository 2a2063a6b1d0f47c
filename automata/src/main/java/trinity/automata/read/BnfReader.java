package trinity.automata.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rank.Grouping;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/** Reads plain BNF as a lecturer types it, with EBNF's repetitions where they touch a symbol. */
final class BnfReader {
  /** A course's other words for the empty string. Beside another symbol they are terminals. */
  private static final Set<String> EMPTY_IF_ALONE = Set.of("λ", "epsilon", "''", "\"\"");

  private static final Set<String> EMPTY = Set.of("ε", "ϵ", "%empty");
  private static final int DEEPEST_GROUP = 50;

  private final List<BnfWord> words;
  private final Draft draft;
  private final boolean repeatsToTheRight;
  private final @Nullable UnaryOperator<Name> tokens;
  private final Set<String> heads = new HashSet<>();

  /** The rules that EBNF stands for, which go after those that are written. */
  private final List<Runnable> helpers = new ArrayList<>();

  /**
   * A top-down parser needs {@code x*} as {@code x x*}; a bottom-up one does best with {@code x*
   * x}.
   *
   * @param tokens for a language's grammar, gives each terminal the name of its token
   */
  BnfReader(Source source, boolean repeatsToTheRight, @Nullable UnaryOperator<Name> tokens) {
    this.tokens = tokens;
    this.words = BnfWord.allIn(source.text());
    this.draft = new Draft(source, Generator.NONE);
    this.repeatsToTheRight = repeatsToTheRight;
  }

  Draft read() {
    List<List<BnfWord>> statements = statements();
    statements.forEach(statement -> heads.add(statement.get(0).text()));
    BnfDoubts doubts = new BnfDoubts(draft, Set.copyOf(heads), words);
    for (List<BnfWord> whole : statements) {
      boolean hasSemicolon = whole.size() > 1 && whole.get(whole.size() - 1).is(";");
      List<BnfWord> statement = whole.subList(0, whole.size() - (hasSemicolon ? 1 : 0));
      BnfWord first = statement.get(0);
      if (first.isDeclaration()) {
        declaration(statement);
      } else if (statement.size() > 1 && first.isName() && statement.get(1).isArrow()) {
        if (tokens == null) {
          doubts.check(withoutLabels(whole));
        }
        alternatives(first.name(), statement.subList(1, statement.size()), 0);
      } else {
        throw Cursor.mistake(first.span(), Text.of("expected a rule, such as `E -> E + T | T`"));
      }
    }
    for (int i = 0; i < helpers.size(); i++) {
      helpers.get(i).run();
    }
    return draft;
  }

  /** The rules and declarations. */
  private List<List<BnfWord>> statements() {
    List<List<BnfWord>> statements = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= words.size(); at++) {
      if (at == words.size() || startsStatement(at, start)) {
        statements.add(words.subList(start, at));
        start = at;
      }
    }
    return statements;
  }

  /** In {@code D -> L ; id : T} no rule starts at {@code id}, since its arrow would be another. */
  private boolean startsStatement(int at, int current) {
    BnfWord word = words.get(at);
    boolean isHead = at + 1 < words.size() && word.isName() && words.get(at + 1).isArrow();
    if (word.isDeclaration() || (word.startsLine() && words.get(current).isDeclaration())) {
      return true;
    } else if (isHead && words.get(at - 1).is(";") && !word.startsLine()) {
      return words.get(current).isDeclaration()
          || words.get(at + 1).is(words.get(current + 1).text());
    } else if (word.startsLine() && !isHead && !word.is("|") && !word.isArrow()) {
      refuseMistypedArrow(at);
    }
    return isHead && word.startsLine();
  }

  /** Otherwise {@code T => id} would pass for more symbols of the rule above. */
  private void refuseMistypedArrow(int at) {
    boolean isAtMargin = words.get(at).span().start() == words.get(at - 1).span().end() + 1;
    if (isAtMargin && words.get(at).isName()) {
      throw Cursor.mistake(
          words.get(at).span(),
          Text.of("expected `->` after this name; to go on with the rule above, indent the line"));
    }
  }

  private void declaration(List<BnfWord> statement) {
    BnfWord keyword = statement.get(0);
    List<Name> names = statement.stream().skip(1).map(this::symbol).toList();
    if (names.isEmpty() && !keyword.is("%%")) {
      throw Cursor.mistake(
          keyword.span(), Text.of("expected a symbol after this, on the same line"));
    }
    switch (keyword.text()) {
      case "%start" -> draft.start(names.get(0));
      case "%token", "%%" -> names.forEach(draft::terminal);
      default -> draft.rank(Grouping.named(keyword.text()), names, Span.of(statement));
    }
  }

  /** Takes the sign that opens the first alternative, and all that follows it. */
  private void alternatives(Name head, List<BnfWord> run, int depth) {
    int opener = 0;
    for (int at = 1; at <= run.size(); at++) {
      if (at == run.size() || run.get(at).is("|")) {
        alternative(head, run.get(opener).span(), run.subList(opener + 1, at), depth);
        opener = at;
      } else {
        at = endOfAtom(run, at);
      }
    }
  }

  private void alternative(Name head, Span opener, List<BnfWord> labelled, int depth) {
    List<BnfWord> run = new ArrayList<>(labelled);
    BnfWord label = takeLabel(run);
    Body body = new Body(draft, head, run.isEmpty() ? opener : Span.of(run));
    for (int at = 0; at < run.size(); at++) {
      BnfWord word = run.get(at);
      if (word.is("%prec")) {
        if (at + 2 != run.size()) {
          throw Cursor.mistake(
              word.span(), Text.of("`%%prec` and one terminal must end the alternative"));
        }
        body.rankAs(symbol(run.get(at + 1)));
        break;
      } else if (!isEmptyString(word, run.size() == 1)) {
        int last = endOfAtom(run, at);
        Name atom = last == at ? symbol(word) : group(run.subList(at, last + 1), depth + 1);
        boolean isRepeated = hasOperator(run, last);
        body.add(isRepeated ? repetition(atom, run.get(last + 1)) : atom);
        at = isRepeated ? last + 1 : last;
      }
    }
    body.finish();
    if (label != null) {
      draft.label(label.name());
    }
  }

  /** Removes the {@code => Label} that ends an alternative, before or after its {@code %prec}. */
  private @Nullable BnfWord takeLabel(List<BnfWord> run) {
    int end = run.size() - (run.size() > 3 && run.get(run.size() - 2).is("%prec") ? 2 : 0);
    if (end < 2 || !isLabel(run, end - 2)) {
      return null;
    }
    run.remove(end - 2);
    return run.remove(end - 2);
  }

  /** Outside a language's file {@code =>} may be a terminal, as in {@code F -> id => E}. */
  private boolean isLabel(List<BnfWord> run, int arrow) {
    if (!run.get(arrow).is("=>") || arrow + 1 == run.size() || !run.get(arrow + 1).isName()) {
      return false;
    }
    String name = run.get(arrow + 1).text();
    return tokens != null || (Character.isUpperCase(name.charAt(0)) && !heads.contains(name));
  }

  private List<BnfWord> withoutLabels(List<BnfWord> run) {
    return IntStream.range(0, run.size())
        .filter(at -> !isLabel(run, at) && (at == 0 || !isLabel(run, at - 1)))
        .mapToObj(run::get)
        .toList();
  }

  private boolean isEmptyString(BnfWord word, boolean isAlone) {
    return EMPTY.contains(word.text())
        || (isAlone && EMPTY_IF_ALONE.contains(word.text()) && !heads.contains(word.text()));
  }

  /** Whether {@code ?}, {@code *} or {@code +} repeats a word. That of {@code E+T} does not. */
  private static boolean hasOperator(List<BnfWord> run, int at) {
    BnfWord word = run.get(at);
    boolean isOperand = word.isName() || word.name().isQuoted() || word.is(")");
    boolean isInfix =
        at + 2 < run.size()
            && run.get(at + 2).isGlued()
            && (run.get(at + 2).isName() || run.get(at + 2).is("("));
    return isOperand
        && !isInfix
        && at + 1 < run.size()
        && run.get(at + 1).isGlued()
        && run.get(at + 1).text().matches("[?*+]");
  }

  /**
   * The closing bracket, if a group starts here; otherwise this word itself. Brackets are terminals
   * unless they are repeated, or hold a choice and are written as in {@code (a | b)}.
   */
  private static int endOfAtom(List<BnfWord> run, int at) {
    boolean hasChoice = false;
    int depth = 0;
    for (int end = at; run.get(at).is("(") && end < run.size(); end++) {
      depth += run.get(end).is("(") ? 1 : run.get(end).is(")") ? -1 : 0;
      hasChoice |= depth == 1 && run.get(end).is("|");
      if (depth == 0) {
        boolean isTight = run.get(at + 1).isGlued() && run.get(end).isGlued();
        boolean isGroup = hasChoice && (isTight || run.get(at + 1).name().isQuoted());
        return isGroup || hasOperator(run, end) ? end : at;
      }
    }
    return at;
  }

  private Name group(List<BnfWord> bracketed, int depth) {
    if (depth > DEEPEST_GROUP) {
      throw Cursor.mistake(bracketed.get(0).span(), Text.of("the groups are nested too deeply"));
    }
    List<BnfWord> opened = bracketed.subList(0, bracketed.size() - 1);
    String inside = opened.stream().skip(1).map(BnfWord::text).collect(Collectors.joining(" "));
    Name group = new Name("(" + inside + ")", Span.of(bracketed));
    if (heads.add(group.text())) {
      helpers.add(() -> alternatives(group, opened, depth));
    }
    return group;
  }

  private Name repetition(Name item, BnfWord operator) {
    return repetition(item, operator.text(), Span.of(item, operator));
  }

  private Name repetition(Name item, String operator, Span span) {
    Name list = new Name(item.text() + operator, span);
    if (!heads.add(list.text())) {
      return list;
    }
    List<Name> longer = repeatsToTheRight ? List.of(item, list) : List.of(list, item);
    List<List<Name>> bodies =
        switch (operator) {
          case "?" -> List.of(List.of(item), List.of());
          case "*" -> List.of(longer, List.of());
          default ->
              repeatsToTheRight
                  ? List.of(List.of(item, repetition(item, "*", span)))
                  : List.of(longer, List.of(item));
        };
    helpers.add(() -> bodies.forEach(body -> draft.rule(list, body, null, span)));
    return list;
  }

  /** {@code +}, {@code '+'} and {@code "+"} are one terminal, named as it is first written. */
  private Name symbol(BnfWord word) {
    if (heads.contains(word.text())) {
      return word.name();
    } else if (tokens != null) {
      return tokens.apply(word.name());
    }
    draft.ignoreQuotes(word.name());
    return word.name();
  }
}
