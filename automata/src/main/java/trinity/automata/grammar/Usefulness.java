package trinity.automata.grammar;

import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trinity.automata.AutomataCode;
import trinity.automata.grammar.Draft.Alternative;
import trinity.core.Diagnostic;
import trinity.core.text.Text;

/**
 * Finds the rules that take part in some sentence: first those that derive terminals, and among
 * them those that the start symbol reaches (Hopcroft, Motwani and Ullman, section 7.1.1).
 */
final class Usefulness {
  private final Map<String, Name> heads;
  private final Name start;
  private final Set<String> productive = new HashSet<>();
  private final Set<String> reached = new HashSet<>();
  private final List<Alternative> rules;

  Usefulness(List<Alternative> all, Map<String, Name> heads, Name start) {
    this.heads = heads;
    this.start = start;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Alternative rule : all) {
        grew |= isProductive(rule) && productive.add(rule.head().text());
      }
    }
    List<Alternative> ending = all.stream().filter(this::isProductive).toList();
    reached.add(start.text());
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Alternative rule : ending) {
        for (Name name : rule.body()) {
          grew |= reached.contains(rule.head().text()) && reached.add(name.text());
        }
      }
    }
    rules = ending.stream().filter(rule -> reached.contains(rule.head().text())).toList();
  }

  private boolean isProductive(Alternative rule) {
    for (Name name : rule.body()) {
      if (heads.containsKey(name.text()) && !productive.contains(name.text())) {
        return false;
      }
    }
    return true;
  }

  /** None if the start symbol derives no sentence. */
  List<Alternative> rules() {
    return rules;
  }

  List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Name head : heads.values()) {
      String name = quote(head.text());
      if (!productive.contains(head.text())) {
        boolean isStart = head.text().equals(start.text());
        diagnostics.add(
            Diagnostic.of(
                    isStart ? AutomataCode.NO_SENTENCE : AutomataCode.USELESS_SYMBOL,
                    head,
                    Text.of("%s derives no sentence", name))
                .label(Text.of("each of its rules needs a symbol that never ends"))
                .help(Text.of("give the recursion an alternative that stops it")));
      } else if (!reached.contains(head.text())
          && !rules.isEmpty()
          && !head.text().startsWith(Symbol.ACTION_PREFIX)) {
        diagnostics.add(
            Diagnostic.of(
                    AutomataCode.USELESS_SYMBOL, head, Text.of("%s is part of no sentence", name))
                .label(Text.of("the start symbol %s never leads here", quote(start.text()))));
      }
    }
    return diagnostics;
  }
}
