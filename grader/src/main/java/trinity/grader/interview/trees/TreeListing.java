package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.lexer.TokenKind;

/** Judges a team's tree, by its leaves and its labels in order. */
final class TreeListing implements Listing {
  private final TreeText text;
  private final PartOrder order;
  private final Leaves leaves;
  private final Labels labels;

  /** The roles, such as {@code parameter}, whose declarations the team prints. */
  private final Set<String> declaredRoles;

  private final Nesting nesting = new Nesting();

  /**
   * What has been read in some tree. A misfit beside anything else may be the reader's own fault.
   */
  private final Set<Construct> understood = new HashSet<>();

  TreeListing(
      TreeText text, PartOrder order, Leaves leaves, Labels labels, Set<String> declaredRoles) {
    this.text = text;
    this.order = order;
    this.leaves = leaves;
    this.labels = labels;
    this.declaredRoles = declaredRoles;
  }

  boolean reads(TreeSample probe) {
    return match(probe.sample().right(), probe.atoms(), probe.events(), labels.all()).fits();
  }

  void learnFrom(List<TreeSample> probes, List<Sample> cases) {
    for (TreeSample probe : probes) {
      nesting.learn(
          probe.atoms(),
          match(probe.sample().right(), probe.atoms(), probe.events(), labels.all()));
      understood.addAll(TreeProbes.constructsOf(probe.sample().right()));
    }
    for (Sample each : cases) {
      List<Construct> constructs = TreeProbes.constructsOf(each.right());
      if (!understood.containsAll(constructs)
          && match(each.right(), text.of(each), labels.all()).fits()) {
        understood.addAll(constructs);
      }
    }
  }

  private TreeMatch match(RightAnswer right, Atoms atoms, List<TreeEvent> all, List<Label> known) {
    List<TreeEvent> events =
        all.stream()
            .filter(
                event ->
                    event.sort().isLeaf()
                        || event.sort() == TreeEvent.Sort.FREE
                        || known.stream().anyMatch(label -> label.isFor(event)))
            .toList();
    return new TreeMatch(events, leaves.read(atoms, right, events, known), leaves.numerals());
  }

  /** A team that leaves declarations out may leave out their initial values too. */
  private TreeMatch match(RightAnswer right, Atoms atoms, List<Label> known) {
    List<TreeEvent> events = TreeEvent.of(right, order, true);
    TreeMatch match = match(right, atoms, events, known);
    if (match.fits()
        || events.stream().filter(TreeEvent::isDeclaration).allMatch(this::isPrinted)) {
      return match;
    }
    TreeMatch without = match(right, atoms, TreeEvent.of(right, order, false), known);
    return without.fits() || without.failedItem() > match.failedItem() ? without : match;
  }

  private boolean isPrinted(TreeEvent declaration) {
    return declaredRoles.contains(declaration.construct().role());
  }

  @Override
  public Judgement judge(Sample sample) {
    RightAnswer right = sample.right();
    Atoms atoms = text.of(sample);
    List<Label> known = new ArrayList<>(labels.all());
    TreeMatch match = match(right, atoms, known);
    while (!match.fits()
        && leaves.hasNewWords(atoms, sample)
        && known.remove(missingLabel(match))) {
      match = match(right, atoms, known);
    }
    if (!match.fits()) {
      Misreading misreading = new Misreading(sample, atoms, match, order);
      boolean isUnderstood =
          understood.containsAll(TreeProbes.constructsOf(right))
              && !leaves.mayConfuseStrings(right);
      return misreading.judge(isUnderstood);
    }
    Outline misplaced = nesting.misplaced(atoms, match, known);
    if (misplaced != null) {
      return right.wrongAt(
          misplaced,
          Text.of("the last part of %s hangs from another node", right.quote(misplaced)));
    }
    Judgement declarations = judgeDeclarations(right, match);
    return declarations.passed() ? judgeOperators(right, match) : declarations;
  }

  /**
   * The label of a construct that the answer is short of; null if there is none. Beside words that
   * the probes never drew, such as "empty program", the team has only named the construct
   * otherwise.
   */
  private @Nullable Label missingLabel(TreeMatch match) {
    TreeEvent due =
        match.failedEvent() < match.events().size()
            ? match.events().get(match.failedEvent())
            : null;
    return due == null || due.isSymbol() || due.sort().isLeaf() || !match.isShortOf(due)
        ? null
        : labels.of(due.construct());
  }

  /** Every operator needs a label, and one of its own among those of the program. */
  private Judgement judgeOperators(RightAnswer right, TreeMatch match) {
    Map<String, TokenKind> kinds = new HashMap<>();
    right.tokens().forEach(token -> kinds.put(token.text(), token.kind()));
    Map<Label, String> firstOfLabel = new HashMap<>();
    boolean hasValues =
        match.events().stream().filter(TreeEvent::isDeclaration).allMatch(this::isPrinted);
    Judgement unread = Judgement.PASS;
    for (TreeEvent event :
        TreeEvent.of(right, order, hasValues).stream().filter(TreeEvent::isSymbol).toList()) {
      String symbol = event.construct().symbol();
      Label label = labels.of(event.construct());
      Text fault = labels.faultOf(event.construct());
      String other =
          label == null
              ? symbol
              : requireNonNullElse(firstOfLabel.putIfAbsent(label, symbol), symbol);
      TokenKind kind = kinds.get(symbol);
      if (fault != null) {
        return right.wrongAt(event.node(), fault);
      } else if (!other.equals(symbol)
          && (kind == null || kind != kinds.get(other) || kind.role().variesInText())) {
        return right.wrongAt(
            event.node(),
            Text.of("%s and %s have the same label", Wording.quote(other), Wording.quote(symbol)));
      } else if (label == null) {
        unread =
            right.at(
                Verdict.UNREAD,
                event.node(),
                Text.of("the label of %s was not learnt", Wording.quote(symbol)));
      }
    }
    return unread;
  }

  /** A team that prints declarations must have each name once more than it is used. */
  private Judgement judgeDeclarations(RightAnswer right, TreeMatch match) {
    Map<String, Integer> spare = new HashMap<>();
    match.items().stream()
        .filter(item -> item.sort() == TreeEvent.Sort.NAME)
        .forEach(item -> spare.merge(item.text().toLowerCase(Locale.ROOT), 1, Integer::sum));
    match.events().stream()
        .filter(event -> event.sort() == TreeEvent.Sort.NAME)
        .forEach(event -> spare.merge(event.text().toLowerCase(Locale.ROOT), -1, Integer::sum));
    for (TreeEvent event : match.events()) {
      for (String name :
          event.isDeclaration() && isPrinted(event) ? event.declaredNames() : List.<String>of()) {
        if (spare.merge(name.toLowerCase(Locale.ROOT), -1, Integer::sum) < 0) {
          return right.wrongAt(
              event.node(), Text.of("the tree lacks the declaration of %s", Wording.quote(name)));
        }
      }
    }
    return Judgement.PASS;
  }
}
