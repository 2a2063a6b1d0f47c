package trinity.generator.fault;

import java.util.List;
import trinity.core.Wording;
import trinity.generator.Operators;
import trinity.generator.Profile;

/** The ways to get a table of precedence wrong by one entry. */
final class PrecedenceFaults {
  /** Takes each fault as it is found. */
  interface Receiver {
    void add(String name, String description, Regrouping.Rule rule);
  }

  private final Profile profile;
  private final Operators operators;
  private final Receiver faults;

  private PrecedenceFaults(Profile profile, Operators operators, Receiver faults) {
    this.profile = profile;
    this.operators = operators;
    this.faults = faults;
  }

  static void forEach(Profile profile, Operators operators, Receiver receiver) {
    PrecedenceFaults all = new PrecedenceFaults(profile, operators, receiver);
    receiver.add(
        "no-precedence",
        "has no table of precedence, and so always shifts",
        (first, second, firstShouldWin) -> firstShouldWin);
    List<List<String>> levels = operators.levels();
    for (int i = 0; i < levels.size(); i++) {
      all.addAssociativity(levels.get(i));
      if (i > 0) {
        all.addNeighbours(levels.get(i - 1), levels.get(i));
      }
    }
    operators.infix().forEach(all::addUnranked);
    operators.prefix().forEach(all::addPrefix);
    operators.postfix().forEach(all::addPostfix);
  }

  private void addAssociativity(List<String> level) {
    String one = level.get(0);
    if (operators.grouping(one, one) != Operators.Grouping.NONE) {
      faults.add(
          profile.nameOf(one) + "-groups-the-other-way",
          "groups " + Wording.quote("a " + one + " b " + one + " c") + " the other way",
          (first, second, firstShouldWin) -> first.isIn(level) && second.isIn(level));
    }
    if (operators.grouping(one, one) == Operators.Grouping.LEFT) {
      for (String operator : level.subList(1, level.size())) {
        faults.add(
            profile.nameOf(operator) + "-above-its-level",
            "ranks " + Wording.quote(operator) + " above " + Wording.quote(one),
            (first, second, firstShouldWin) ->
                first.isIn(level)
                    && !first.text().equals(operator)
                    && second.isIn(List.of(operator)));
      }
    }
  }

  private void addNeighbours(List<String> looser, List<String> tighter) {
    String low = Wording.quote(looser.get(0));
    String high = Wording.quote(tighter.get(0));
    faults.add(
        profile.nameOf(looser.get(0)) + "-level-with-" + profile.nameOf(tighter.get(0)),
        "ranks " + low + " and " + high + " alike",
        (first, second, firstShouldWin) -> first.isIn(looser) && second.isIn(tighter));
    faults.add(
        profile.nameOf(looser.get(0)) + "-above-" + profile.nameOf(tighter.get(0)),
        "ranks " + low + " above " + high,
        (first, second, firstShouldWin) ->
            (first.isIn(looser) && second.isIn(tighter))
                || (first.isIn(tighter) && second.isIn(looser)));
  }

  /** A parser generator shifts where the table says nothing. */
  private void addUnranked(String operator) {
    faults.add(
        profile.nameOf(operator) + "-unranked",
        "leaves " + Wording.quote(operator) + " out of the table of precedence",
        (first, second, firstShouldWin) -> firstShouldWin && first.isIn(List.of(operator)));
  }

  private void addPrefix(String prefix) {
    String name = "prefix-" + profile.nameOf(prefix);
    for (List<String> level : operators.levels()) {
      faults.add(
          name + "-against-" + profile.nameOf(level.get(0)),
          "groups "
              + Wording.quote(Operators.applied(prefix, "a " + level.get(0) + " b"))
              + " the other way",
          (first, second, firstShouldWin) -> first.isPrefix(prefix) && second.isIn(level));
    }
    faults.add(
        name + "-above-postfix",
        "applies " + Wording.quote(prefix) + " before a postfix operator",
        (first, second, firstShouldWin) -> first.isPrefix(prefix) && !second.hasRight());
  }

  private void addPostfix(String postfix) {
    faults.add(
        "postfix-" + profile.nameOf(postfix) + "-binds-loosely",
        "applies the "
            + Wording.quote(postfix)
            + " of "
            + Wording.quote("a * b" + postfix)
            + " to the product",
        (first, second, firstShouldWin) ->
            first.hasLeft() && !second.hasRight() && postfix.startsWith(second.text()));
  }
}
