package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.trees.Leaves.Item;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.lexer.TokenKind;

/**
 * Judges a team's tree. Its leaves and its labels, in order, fix its shape whatever the
 * indentation.
 *
 * @param faults what is wrong with the label of an operator, by its key
 * @param declared the roles, such as {@code parameter}, whose declarations the team prints
 * @param isSure whether all trees of the interview could be read, so that a stray item is a fault
 */
record TreeListing(
    boolean isOnStandardError,
    Leaves leaves,
    List<Label> labels,
    Map<String, String> faults,
    Set<String> declared,
    Nesting nesting,
    boolean isSure)
    implements Listing {

  TreeMatch match(RightAnswer right, Atoms atoms, List<TreeEvent> all) {
    Map<TreeEvent.Sort, Set<String>> labelled = new EnumMap<>(TreeEvent.Sort.class);
    for (Label label : labels) {
      labelled.computeIfAbsent(label.sort(), sort -> new HashSet<>()).addAll(label.keys());
    }
    List<TreeEvent> events =
        all.stream()
            .filter(
                event ->
                    event.sort().isLeaf()
                        || event.sort() == TreeEvent.Sort.FREE
                        || labelled.getOrDefault(event.sort(), Set.of()).contains(event.key()))
            .toList();
    return new TreeMatch(events, leaves.read(atoms, right, events, labels), leaves.numerals());
  }

  @Override
  public Judgement judge(RightAnswer right, Reply reply) {
    Atoms atoms = new Atoms(reply.stream(isOnStandardError));
    List<TreeEvent> events = TreeEvent.of(right, true);
    TreeMatch match = match(right, atoms, events);
    if (!match.fits() && !declared.containsAll(rolesIn(events))) {
      TreeMatch without = match(right, atoms, TreeEvent.of(right, false));
      match = without.fits() || without.failedItem() > match.failedItem() ? without : match;
    }
    Judgement wording = judgeWording(right, events);
    if (!wording.passed()) {
      return wording;
    } else if (!match.fits()) {
      boolean isWrong = (isSure || lacksALeaf(match)) && !leaves.mayConfuseStrings(right);
      return new Misreading(right, match).describe(isWrong ? Verdict.WRONG : Verdict.UNREAD);
    }
    Outline misplaced = nesting.misplaced(atoms, match, labels);
    return misplaced == null
        ? judgeDeclarations(right, match)
        : right.wrongAt(
            misplaced, "the last part of " + right.quote(misplaced) + " hangs from another node");
  }

  private static Set<String> rolesIn(List<TreeEvent> events) {
    return declarationsIn(events).map(TreeEvent::key).collect(Collectors.toSet());
  }

  static Stream<TreeEvent> declarationsIn(List<TreeEvent> events) {
    return events.stream()
        .filter(
            event ->
                event.sort() == TreeEvent.Sort.FREE
                    && event.node().kind().equals(TreeEvent.DECLARATION));
  }

  private static boolean lacksALeaf(TreeMatch match) {
    long due =
        match.events().stream()
            .filter(event -> event.sort().isLeaf() && !Leaves.isFaint(event))
            .count();
    return match.items().stream().filter(item -> item.sort().isLeaf()).count() < due;
  }

  /** Every operator needs a label, and one of its own among those of the program. */
  private Judgement judgeWording(RightAnswer right, List<TreeEvent> events) {
    Map<String, TokenKind> kinds = new HashMap<>();
    right.tokens().forEach(token -> kinds.put(token.text(), token.kind()));
    Map<Label, String> firstOfLabel = new HashMap<>();
    for (TreeEvent event : events.stream().filter(TreeEvent::isSymbol).toList()) {
      String symbol = TreeEvent.symbolOf(event.key());
      Label label =
          labels.stream()
              .filter(each -> each.keys().contains(event.key()))
              .findFirst()
              .orElse(null);
      if (faults.containsKey(event.key())) {
        return right.wrongAt(event.node(), Wording.quote(symbol) + " " + faults.get(event.key()));
      } else if (label == null) {
        return right.at(
            Verdict.UNREAD,
            event.node(),
            "the interview did not show the label of " + Wording.quote(symbol));
      }
      String other = requireNonNullElse(firstOfLabel.putIfAbsent(label, symbol), symbol);
      TokenKind kind = kinds.get(symbol);
      if (!other.equals(symbol)
          && (kind == null || kind != kinds.get(other) || kind.role().variesInText())) {
        return right.wrongAt(
            event.node(),
            Wording.quote(other) + " and " + Wording.quote(symbol) + " have the same label");
      }
    }
    return Judgement.PASS;
  }

  /** A team that prints declarations must have each name once more than it is used. */
  private Judgement judgeDeclarations(RightAnswer right, TreeMatch match) {
    Map<String, Integer> spare = new HashMap<>();
    for (Item item : match.items()) {
      spare.merge(
          item.text().toLowerCase(Locale.ROOT),
          item.sort() == TreeEvent.Sort.NAME ? 1 : 0,
          Integer::sum);
    }
    for (TreeEvent event : match.events()) {
      spare.merge(
          event.key().toLowerCase(Locale.ROOT),
          event.sort() == TreeEvent.Sort.NAME ? -1 : 0,
          Integer::sum);
    }
    for (TreeEvent event : declarationsIn(match.events()).toList()) {
      for (String name :
          declared.contains(event.key()) ? TreeEvent.declaredBy(event.node()) : List.<String>of()) {
        if (spare.merge(name.toLowerCase(Locale.ROOT), -1, Integer::sum) < 0) {
          return right.wrongAt(
              event.node(), "the tree lacks the declaration of " + Wording.quote(name));
        }
      }
    }
    return Judgement.PASS;
  }
}
