package trinity.automata.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.automata.Refusal;
import trinity.core.text.Text;

/**
 * A grammar rewritten for a top-down parser, with the same sentences. The algorithms are 4.19 and
 * 4.21 of Aho, Lam, Sethi and Ullman.
 */
public final class Rewriting {
  private static final int MOST_RULES = 5_000;

  /** The nonterminals as they are listed: a new one follows the one that it comes from. */
  private final List<String> order = new ArrayList<>();

  private final Map<String, Set<List<String>>> rules = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public Rewriting(Grammar grammar) {
    grammar.symbols().forEach(symbol -> names.add(symbol.name()));
    names.remove(grammar.rules().get(0).head().name());
    Map<Symbol, String> renamed = new HashMap<>();
    for (Symbol head :
        Stream.concat(Stream.of(grammar.start()), grammar.nonterminals().stream())
            .distinct()
            .toList()) {
      // The result must be readable again, and `item*` or `$@1` is no name in BNF.
      boolean isPlain = head.name().matches("[\\p{L}\\p{N}_]+['′’]*|<.*>'*");
      String stem = head.name().replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
      renamed.put(head, isPlain ? head.name() : fresh("some_" + stem));
      order.add(renamed.get(head));
    }
    for (Rule rule : grammar.rules().subList(1, grammar.rules().size())) {
      bodiesOf(requireNonNull(renamed.get(rule.head())))
          .add(rule.body().stream().map(each -> renamed.getOrDefault(each, each.name())).toList());
    }
  }

  private Set<List<String>> bodiesOf(String head) {
    return rules.computeIfAbsent(head, any -> new LinkedHashSet<>());
  }

  private String fresh(String name) {
    return names.add(name) ? name : fresh(name + "'");
  }

  private String addAfter(String head) {
    String added = fresh(head);
    order.add(order.indexOf(head) + 1, added);
    return added;
  }

  /**
   * The textbook substitutes every earlier nonterminal. This does so only where one leads back to
   * the rule's head, so that rules with no left recursion stay as they are.
   */
  public Rewriting withoutLeftRecursion() {
    List<String> heads = List.copyOf(order);
    for (int i = 0; i < heads.size(); i++) {
      String head = heads.get(i);
      for (String earlier : heads.subList(0, i)) {
        if (startsWith(head, earlier) && leadsTo(earlier, head, Set.of())) {
          substitute(head, earlier);
        }
      }
      removeImmediateRecursion(head);
    }
    return this;
  }

  private boolean startsWith(String head, String symbol) {
    return bodiesOf(head).stream().anyMatch(body -> body.indexOf(symbol) == 0);
  }

  /** Whether a derivation of one symbol can start with another, past those that may vanish. */
  private boolean leadsTo(String from, String to, Set<String> nullable) {
    List<String> reached = new ArrayList<>(List.of(from));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < reached.size(); i++) {
      for (List<String> body : rules.getOrDefault(reached.get(i), Set.of())) {
        int vanishing = (int) body.stream().takeWhile(nullable::contains).count();
        body.stream().limit(vanishing + 1L).filter(seen::add).forEach(reached::add);
      }
    }
    return seen.contains(to);
  }

  private void substitute(String head, String first) {
    Set<List<String>> bodies = new LinkedHashSet<>();
    for (List<String> body : bodiesOf(head)) {
      if (body.indexOf(first) == 0) {
        bodiesOf(first).forEach(start -> bodies.add(join(start, body.subList(1, body.size()))));
      } else {
        bodies.add(body);
      }
      if (bodies.size() > MOST_RULES) {
        throw Refusal.tooLarge(
            Text.of("the grammar without left recursion"),
            Text.count(MOST_RULES, "%s rule", "%s rules"));
      }
    }
    rules.put(head, bodies);
  }

  /** {@code A → A α | β} becomes {@code A → β A'} and {@code A' → α A' | ε}. */
  private void removeImmediateRecursion(String head) {
    bodiesOf(head).remove(List.of(head));
    if (!startsWith(head, head)) {
      return;
    }
    List<String> rest = List.of(addAfter(head));
    for (List<String> body : requireNonNull(rules.remove(head))) {
      if (body.indexOf(head) == 0) {
        bodiesOf(rest.get(0)).add(join(body.subList(1, body.size()), rest));
      } else {
        bodiesOf(head).add(join(body, rest));
      }
    }
    bodiesOf(rest.get(0)).add(List.of());
  }

  /** {@code A → α β | α γ} becomes {@code A → α A'} and {@code A' → β | γ}. */
  public Rewriting leftFactored() {
    for (int i = 0; i < order.size(); i++) {
      String head = order.get(i);
      Map<List<String>, List<List<String>>> byFirstSymbol = new LinkedHashMap<>();
      for (List<String> body : requireNonNull(rules.remove(head))) {
        byFirstSymbol
            .computeIfAbsent(body.stream().limit(1).toList(), any -> new ArrayList<>())
            .add(body);
      }
      for (List<List<String>> alike : byFirstSymbol.values()) {
        bodiesOf(head).add(alike.size() == 1 ? alike.get(0) : factor(head, alike));
      }
    }
    return this;
  }

  private List<String> factor(String head, List<List<String>> alike) {
    List<String> prefix = alike.get(0);
    for (List<String> body : alike) {
      int shared = 0;
      while (shared < Math.min(prefix.size(), body.size())
          && prefix.get(shared).equals(body.get(shared))) {
        shared++;
      }
      prefix = prefix.subList(0, shared);
    }
    String rest = addAfter(head);
    for (List<String> body : alike) {
      bodiesOf(rest).add(body.subList(prefix.size(), body.size()));
    }
    return join(prefix, List.of(rest));
  }

  /** The algorithm leaves a recursion that hides behind a symbol that can derive nothing. */
  public List<String> leftRecursive() {
    Set<String> nullable = new HashSet<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (String head : order) {
        grew |= bodiesOf(head).stream().anyMatch(nullable::containsAll) && nullable.add(head);
      }
    }
    return order.stream().filter(head -> leadsTo(head, head, nullable)).toList();
  }

  /** One line of BNF for each nonterminal, which reads back as this grammar. */
  public List<String> lines() {
    return order.stream()
        .map(
            head ->
                bodiesOf(head).stream()
                    .map(Rewriting::write)
                    .collect(Collectors.joining(" | ", head + " → ", "")))
        .toList();
  }

  private static String write(List<String> body) {
    return body.isEmpty()
        ? "ε"
        : body.stream()
            .map(symbol -> symbol.equals(";") ? "\";\"" : symbol)
            .collect(Collectors.joining(" "));
  }

  private static List<String> join(List<String> left, List<String> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
