package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Sample;
import trinity.grader.interview.trees.Leaves.Item;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Says in the program's own terms how a tree departs from the right one. */
record Misreading(Sample sample, Atoms atoms, TreeMatch match, PartOrder order) {
  /**
   * A part that is missing, or grouped otherwise, is a fault in anyone's reading.
   *
   * @param isUnderstood whether any other misfit is one too
   */
  Judgement judge(boolean isUnderstood) {
    RightAnswer right = sample.right();
    Verdict verdict = isUnderstood ? Verdict.WRONG : Verdict.UNREAD;
    Item found =
        match.failedItem() < match.items().size() ? match.items().get(match.failedItem()) : null;
    if (match.failedEvent() == match.events().size()) {
      return Judgement.of(
          verdict, Text.of("the tree has more than the program: %s", show(requireNonNull(found))));
    }
    TreeEvent due = match.events().get(match.failedEvent());
    List<Outline> around = new ArrayList<>(right.nodesAround(due.node().span()));
    Collections.reverse(around);
    for (Outline expression : around) {
      String regrouped = new Regrouping(right, match, order).of(expression);
      if (regrouped != null) {
        return right.wrongAt(
            expression,
            Text.of("%s is read as %s", right.quote(expression), Wording.quote(regrouped)));
      }
    }
    TreeEvent lost =
        Stream.concat(Stream.of(due), match.events().stream().skip(match.failedEvent()))
            .filter(
                event -> event.sort().isLeaf() && !event.isPunctuation() && match.isShortOf(event))
            .findFirst()
            .orElse(null);
    if (lost != null) {
      return right.wrongAt(
          lost.node(),
          match.shows(lost)
              ? Text.of("the tree lacks one %s", Wording.quote(lost.text()))
              : Text.of("the tree lacks %s", Wording.quote(lost.text())));
    } else if (found == null || match.isShortOf(due)) {
      return right.at(verdict, due.node(), match.isShortOf(due) ? missing(due) : withoutPlace(due));
    }
    return right.at(
        verdict,
        due.node(),
        Text.of("%s is due next in the tree, but it has %s", describe(due), show(found)));
  }

  private Text missing(TreeEvent event) {
    String role = event.construct().role();
    String node = sample.right().quote(event.node());
    if (event.sort().isLeaf()) {
      return Text.of("the tree has no %s", Wording.quote(event.text()));
    }
    return role.isEmpty()
        ? Text.of("the tree has no node for %s", node)
        : Text.of("the tree has no part %s of %s", Wording.quote(role), node);
  }

  private Text withoutPlace(TreeEvent event) {
    return event.sort().isLeaf()
        ? Text.of("the tree has no place for the %s", Wording.quote(event.text()))
        : Text.of("the tree has no place for %s", describe(event));
  }

  private Text describe(TreeEvent event) {
    String role = event.construct().role();
    String node = sample.right().quote(event.node());
    if (event.sort().isLeaf()) {
      return Text.verbatim(Wording.quote(event.text()));
    }
    return role.isEmpty()
        ? Text.of("the node for %s", node)
        : Text.of("the part %s of %s", Wording.quote(role), node);
  }

  /** For instance {@code `b` in `Variable: b`}. */
  private Text show(Item item) {
    Excerpt place = Excerpt.word(atoms.text(), item.start());
    return Text.inContext(
        "a word, and the line that has it",
        "%s in %s",
        Wording.quote(item.label() == null ? item.text() : item.label()),
        sample.quote(place.markedLine()));
  }
}
