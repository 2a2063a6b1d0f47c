package trinity.automata.grammar;

import static java.util.Objects.requireNonNull;
import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.automata.grammar.Draft.Alternative;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Span;
import trinity.core.Spelling;
import trinity.core.text.Text;

/** Checks a draft's names, drops its useless rules, and numbers what is left. */
final class Resolver {
  private final Draft draft;
  private final List<Alternative> alternatives = new ArrayList<>();
  private final Map<String, Name> heads = new LinkedHashMap<>();
  private final Map<String, Rank> ranks = new LinkedHashMap<>();
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Resolver(Draft draft) {
    this.draft = draft;
    for (Alternative each : draft.alternatives) {
      heads.putIfAbsent(each.head().text(), each.head());
      alternatives.add(
          new Alternative(
              each.head(),
              each.body().stream().map(this::withoutAlias).toList(),
              each.lender() == null ? null : withoutAlias(each.lender()),
              each.span(),
              each.label()));
    }
    draft.rankOf.forEach((name, rank) -> ranks.put(draft.aliases.getOrDefault(name, name), rank));
  }

  private Name withoutAlias(Name name) {
    return new Name(draft.aliases.getOrDefault(name.text(), name.text()), name.span());
  }

  Result<Grammar> resolve() {
    if (alternatives.isEmpty()) {
      return Result.failure(
          Diagnostic.of(AutomataCode.MALFORMED_GRAMMAR, Span.at(0), Text.of("the file has no rule"))
              .help(Text.of("a rule looks like `E -> E + T | T`")));
    }
    Name start = draft.start != null ? draft.start : firstHead();
    checkNames(start);
    if (!diagnostics.isEmpty()) {
      return new Result<>(null, diagnostics);
    }
    diagnostics.addAll(draft.warnings);
    Usefulness usefulness = new Usefulness(alternatives, heads, start);
    diagnostics.addAll(usefulness.diagnostics());
    return usefulness.rules().isEmpty()
        ? new Result<>(null, diagnostics)
        : Result.of(number(usefulness.rules(), start), diagnostics);
  }

  private Name firstHead() {
    return heads.values().stream()
        .filter(head -> !head.text().startsWith(Symbol.ACTION_PREFIX))
        .findFirst()
        .orElseThrow();
  }

  private void checkNames(Name start) {
    if (!heads.containsKey(start.text())) {
      complain(start, Text.of("the start symbol %s has no rule", quote(start.text())));
    }
    for (Name head : heads.values()) {
      if (draft.declared.containsKey(head.text())) {
        complain(head, Text.of("%s is declared as a terminal, but has a rule", quote(head.text())));
      }
    }
    Set<String> known = new HashSet<>(heads.keySet());
    known.addAll(draft.declared.keySet());
    List<String> candidates = known.stream().sorted().toList();
    for (Alternative each : alternatives) {
      for (Name name : each.body()) {
        if (draft.terminalsMustBeDeclared && !name.isQuoted() && known.add(name.text())) {
          Diagnostic unknown =
              Diagnostic.of(
                  AutomataCode.BAD_SYMBOL,
                  name,
                  Text.of("%s has no rule, and is not declared as a terminal", quote(name.text())));
          String meant = Spelling.closest(name.text(), candidates);
          diagnostics.add(
              meant == null ? unknown : unknown.help(Text.of("did you mean %s?", quote(meant))));
        }
      }
      if (each.lender() != null && heads.containsKey(each.lender().text())) {
        complain(each.lender(), Text.of("only a terminal can lend its precedence to a rule"));
      }
    }
  }

  private void complain(Name name, Text message) {
    diagnostics.add(Diagnostic.of(AutomataCode.BAD_SYMBOL, name, message));
  }

  private Grammar number(List<Alternative> useful, Name start) {
    Map<String, Symbol> spellings = new LinkedHashMap<>();
    for (Alternative each : useful) {
      for (Name name : each.body()) {
        if (!heads.containsKey(name.text())) {
          spellings.put(name.text(), add(name, true));
          spellings.putIfAbsent(name.unquoted(), add(name, true));
        }
      }
    }
    draft.aliases.forEach(
        (alias, name) -> {
          Symbol terminal = symbols.get(name);
          if (terminal != null) {
            spellings.putIfAbsent(alias, terminal);
            spellings.putIfAbsent(new Name(alias, start.span()).unquoted(), terminal);
          }
        });
    Symbol end = add(unused(draft.endName, start), true);
    Symbol addedStart = add(unused(start.text() + "'", start), false);
    useful.forEach(each -> add(each.head(), false));
    List<Rule> rules = new ArrayList<>();
    rules.add(new Rule(0, addedStart, List.of(symbolOf(start), end), null, start.span(), ""));
    for (Alternative each : useful) {
      List<Symbol> body = each.body().stream().map(this::symbolOf).toList();
      rules.add(
          new Rule(
              rules.size(),
              symbolOf(each.head()),
              body,
              rankedAs(each, body),
              each.span(),
              each.label()));
    }
    return new Grammar(draft, List.copyOf(symbols.values()), rules, spellings);
  }

  private Name unused(String wanted, Name place) {
    return symbols.containsKey(wanted) || heads.containsKey(wanted)
        ? unused(wanted + "'", place)
        : new Name(wanted, place.span());
  }

  private Symbol add(Name name, boolean isTerminal) {
    return symbols.computeIfAbsent(
        name.text(),
        text -> new Symbol(symbols.size(), text, isTerminal, name.span(), ranks.get(text)));
  }

  private Symbol symbolOf(Name name) {
    return requireNonNull(symbols.get(name.text()));
  }

  private @Nullable Symbol rankedAs(Alternative rule, List<Symbol> body) {
    Name lender = rule.lender();
    if (lender != null) {
      // A lender such as UMINUS is in no rule, so it has no number and no column in a table.
      return symbols.getOrDefault(
          lender.text(),
          new Symbol(-1, lender.text(), true, lender.span(), ranks.get(lender.text())));
    }
    return body.stream()
        .filter(symbol -> symbol.isTerminal() && draft.ranksByLastTerminal)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }
}
