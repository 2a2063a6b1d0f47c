package trinity.automata.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.automata.Refusal;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** A grammar as a reader finds it in a file: by names, and not yet checked. */
public final class Draft {
  /** One alternative of a rule. */
  record Alternative(Name head, List<Name> body, @Nullable Name lender, Span span, String label) {}

  final Source source;
  final Generator generator;
  final List<Alternative> alternatives = new ArrayList<>();
  final List<Rank> ranks = new ArrayList<>();
  final Map<String, Rank> rankOf = new LinkedHashMap<>();
  final Map<String, Name> declared = new LinkedHashMap<>();
  final Map<String, String> aliases = new LinkedHashMap<>();
  final List<Diagnostic> warnings = new ArrayList<>();
  String endName;
  @Nullable Name start;
  @Nullable UnaryOperator<Name> tokens;
  boolean terminalsMustBeDeclared;
  boolean ranksByLastTerminal = true;
  private final Map<String, String> firstSpellings = new LinkedHashMap<>();
  private int actions;

  public Draft(Source source, Generator generator) {
    this.source = source;
    this.generator = generator;
    this.endName = generator.endName();
  }

  /** Calls the end of the input otherwise than the generator does. */
  public void endAs(String name) {
    endName = name;
  }

  /** Notes how a language's file named its terminals, so that it can be read again. */
  public void namedBy(UnaryOperator<Name> naming) {
    tokens = naming;
  }

  /** Has the alternative that was added last build a node of some kind. */
  public void label(Name kind) {
    Alternative last = alternatives.remove(alternatives.size() - 1);
    alternatives.add(
        new Alternative(last.head(), last.body(), last.lender(), last.span(), kind.text()));
  }

  /** From now on a name that has no rule is a mistake, unless it is declared or quoted. */
  public void requireDeclarations() {
    terminalsMustBeDeclared = true;
  }

  /** Bison's {@code %no-default-prec}: only {@code %prec} gives a rule a precedence. */
  public void rankOnlyByLender() {
    ranksByLastTerminal = false;
  }

  public void terminal(Name name) {
    declared.putIfAbsent(name.text(), name);
  }

  /** Makes a second name stand for a symbol, before or after it is used. */
  public void alias(String secondName, String name) {
    aliases.put(secondName, name);
  }

  /** Makes {@code +}, {@code '+'} and {@code "+"} one terminal, named as it is first written. */
  public void ignoreQuotes(Name terminal) {
    String first = firstSpellings.computeIfAbsent(terminal.unquoted(), any -> terminal.text());
    if (!first.equals(terminal.text())) {
      alias(terminal.text(), first);
    }
  }

  /** Likewise for the quoted two, where a name without quotes is another symbol. */
  public void ignoreKindOfQuotes(Name symbol) {
    if (symbol.isQuoted()) {
      ignoreQuotes(symbol);
    }
  }

  /** Declares terminals that bind tighter than all those ranked before. */
  public void rank(Rank.Grouping grouping, List<Name> terminals, Span declaration) {
    Rank rank = new Rank(ranks.size(), grouping, declaration);
    ranks.add(rank);
    for (Name name : terminals) {
      terminal(name);
      Rank earlier = rankOf.put(name.text(), rank);
      // The other generators let the last declaration stand.
      boolean isRefused = generator == Generator.NONE || generator == Generator.BISON;
      if (earlier != null && isRefused) {
        throw new Refusal(
            Diagnostic.of(
                    AutomataCode.BAD_SYMBOL,
                    name,
                    Text.of("%s is given a precedence twice", Wording.quote(name.text())))
                .label(earlier.declaration(), Text.of("it has one from here")));
      }
    }
  }

  /** Without this, the start symbol is the head of the first rule. */
  public void start(Name name) {
    start = name;
  }

  /**
   * Adds one alternative.
   *
   * @param lender the terminal that {@code %prec} names
   * @param span the alternative without its action; for an empty one, the sign that opens it
   */
  public void rule(Name head, List<Name> body, @Nullable Name lender, Span span) {
    alternatives.add(new Alternative(head, List.copyOf(body), lender, span, ""));
  }

  /** Adds the empty rule by which a generator runs an action in the middle of a rule. */
  public Name midRuleAction(Span action) {
    Name marker = new Name(Symbol.ACTION_PREFIX + ++actions, action);
    rule(marker, List.of(), null, action);
    return marker;
  }

  /** Warns of text that is read in a way which its writer hardly meant. */
  public void doubt(Name text, Text reading, Text remedy) {
    warnings.add(Diagnostic.of(AutomataCode.MAYBE_MISREAD, text, reading).help(remedy));
  }

  /** For a generator that makes a parser for each of several start symbols. */
  public void anotherStart(Name name) {
    doubt(
        name,
        Text.of("only the first start symbol is followed"),
        Text.of("to see this one's conflicts, put it first"));
  }

  /** The grammar, with a warning for each useless symbol; or else its mistakes. */
  public Result<Grammar> finish() {
    return new Resolver(this).resolve();
  }
}
