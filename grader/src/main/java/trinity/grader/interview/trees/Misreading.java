package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.core.Wording;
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
          verdict, "the tree has more than the program: " + show(requireNonNull(found)));
    }
    TreeEvent due = match.events().get(match.failedEvent());
    List<Outline> around = new ArrayList<>(right.nodesAround(due.node().span()));
    Collections.reverse(around);
    for (Outline expression : around) {
      String regrouped = new Regrouping(right, match, order).of(expression);
      if (regrouped != null) {
        return right.wrongAt(
            expression, right.quote(expression) + " is read as " + Wording.quote(regrouped));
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
          "the tree lacks " + (match.shows(lost) ? "one " : "") + Wording.quote(lost.text()));
    } else if (found == null || match.isShortOf(due)) {
      return right.at(
          verdict,
          due.node(),
          "the tree has no "
              + (match.isShortOf(due) ? "" : "place for the ")
              + describe(due).replaceFirst("^the ", ""));
    }
    return right.at(
        verdict, due.node(), describe(due) + " is due next in the tree, but it has " + show(found));
  }

  private String describe(TreeEvent event) {
    String role = event.construct().role();
    if (event.sort().isLeaf()) {
      return Wording.quote(event.text());
    }
    return (role.isEmpty() ? "the node for " : "the part " + Wording.quote(role) + " of ")
        + sample.right().quote(event.node());
  }

  /** For instance {@code `b`, on line 7 of the tree}. */
  private String show(Item item) {
    Excerpt place = Excerpt.word(atoms.text(), item.start());
    return Wording.quote(item.label() == null ? item.text() : item.label())
        + " in "
        + sample.quote(place.markedLine());
  }
}
