package trinity.generator.suite;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trinity.generator.Operators;
import trinity.generator.Profile;
import trinity.generator.Program;

/**
 * The cases for a parser in which two operators compete, one pair to a case. The essential ones
 * show any single wrong entry in a table of precedence. The other pairs are optional.
 */
final class PrecedenceCases {

  private final Profile profile;
  private final Samples samples;
  private final Operators operators;
  private final List<List<String>> levels;

  // The topics. With few operators they are one, since each would be too small to mark.
  private final String precedence;
  private final String associativity;
  private final String unary;

  private final Set<String> expressions = new HashSet<>();

  PrecedenceCases(Profile profile, Samples samples) {
    this.profile = profile;
    this.samples = samples;
    this.operators = new Operators(profile);
    this.levels = operators.levels();
    int ofUnary = operators.prefix().size() * (levels.size() + 1) + operators.postfix().size();
    boolean areFew =
        Math.min(operators.infix().size(), ofUnary) < Topic.FEWEST_CASES || levels.size() < 3;
    precedence = areFew ? "operators" : "precedence";
    associativity = areFew ? precedence : "associativity";
    unary = areFew ? precedence : "unary-operators";
  }

  void add() {
    levels.forEach(this::addWithin);
    for (int i = 1; i < levels.size(); i++) {
      addAgainstLooser(levels.get(i), levels.subList(0, i));
    }
    for (int i = 0; i < operators.prefix().size(); i++) {
      addPrefix(operators.prefix().get(i), i);
    }
    for (int i = 0; i < operators.postfix().size(); i++) {
      addPostfix(operators.postfix().get(i), i);
    }
    addOtherPairs();
  }

  /** Each operator of a level comes first once, and second once. */
  private void addWithin(List<String> level) {
    for (int i = 0; i < level.size(); i++) {
      addPair(level.get(i), inTurn(level, i + 1), true);
    }
  }

  /** Each operator comes before a looser one, and the level before each and after the nearest. */
  private void addAgainstLooser(List<String> level, List<List<String>> looser) {
    for (int i = 0; i < Math.max(level.size(), looser.size()); i++) {
      addPair(inTurn(level, i), inTurn(inTurn(looser, i), looser.size() + i), true);
    }
    addPair(looser.get(looser.size() - 1).get(0), level.get(level.size() - 1), true);
  }

  private void addPrefix(String prefix, int turn) {
    for (List<String> level : levels) {
      addBeside(prefix, inTurn(level, turn), true);
    }
    addOverPrefix(prefix, inTurn(operators.prefix(), turn + 1), true);
    if (!operators.postfix().isEmpty()) {
      addOverPostfix(prefix, inTurn(operators.postfix(), turn), true);
    }
  }

  private void addPostfix(String postfix, int turn) {
    if (!levels.isEmpty()) {
      addAfter(inTurn(levels.get(levels.size() - 1), turn), postfix, true);
    }
    if (!operators.prefix().isEmpty()) {
      addOverPostfix(inTurn(operators.prefix(), turn), postfix, true);
    }
    addBoth(postfix, inTurn(operators.postfix(), turn + 1), true);
  }

  private void addOtherPairs() {
    for (String infix : operators.infix()) {
      operators.infix().forEach(second -> addPair(infix, second, false));
      operators.prefix().forEach(prefix -> addBeside(prefix, infix, false));
      operators.postfix().forEach(postfix -> addAfter(infix, postfix, false));
    }
    for (String prefix : operators.prefix()) {
      operators.prefix().forEach(inner -> addOverPrefix(prefix, inner, false));
      operators.postfix().forEach(postfix -> addOverPostfix(prefix, postfix, false));
    }
    for (String postfix : operators.postfix()) {
      operators.postfix().forEach(second -> addBoth(postfix, second, false));
    }
  }

  private void addPair(String first, String second, boolean isEssential) {
    String chain = "a " + first + " b " + second + " c";
    String grouped = "(a " + first + " b) " + second + " c";
    String name = profile.nameOf(first) + "-then-" + profile.nameOf(second);
    if (levels.stream().noneMatch(level -> level.contains(first) && level.contains(second))) {
      add(precedence, name, chain, isEssential);
    } else if (operators.grouping(first, second) != Operators.Grouping.NONE) {
      add(associativity, name, chain, isEssential);
    } else if (operators.isOperation(grouped) && expressions.add(chain)) {
      samples
          .add(associativity, name, inAnyPlace(grouped), isEssential)
          .spoil(new Program(inAnyPlace(chain), ""), isEssential);
    }
  }

  private void addBeside(String prefix, String infix, boolean isEssential) {
    add(
        unary,
        "prefix-" + profile.nameOf(prefix) + "-with-" + profile.nameOf(infix),
        Operators.applied(prefix, "a " + infix + " " + Operators.applied(prefix, "b")),
        isEssential);
  }

  private void addOverPrefix(String prefix, String inner, boolean isEssential) {
    String name = "prefix-" + profile.nameOf(prefix) + "-with-prefix-" + profile.nameOf(inner);
    add(unary, name, Operators.applied(prefix, Operators.applied(inner, "a")), isEssential);
  }

  private void addOverPostfix(String prefix, String postfix, boolean isEssential) {
    String name = "prefix-" + profile.nameOf(prefix) + "-with-postfix-" + profile.nameOf(postfix);
    add(unary, name, Operators.applied(prefix, Operators.followed("a", postfix)), isEssential);
  }

  private void addAfter(String infix, String postfix, boolean isEssential) {
    String name = "postfix-" + profile.nameOf(postfix) + "-with-" + profile.nameOf(infix);
    add(unary, name, Operators.followed("a " + infix + " b", postfix), isEssential);
  }

  private void addBoth(String postfix, String second, boolean isEssential) {
    String name = "postfix-" + profile.nameOf(postfix) + "-with-postfix-" + profile.nameOf(second);
    add(unary, name, Operators.followed(Operators.followed("a", postfix), second), isEssential);
  }

  private void add(String topic, String name, String expression, boolean isEssential) {
    // A course's grammar need not let every two operators meet.
    if (operators.isOperation(expression) && expressions.add(expression)) {
      samples.add(topic, name, inAnyPlace(expression), isEssential);
    }
  }

  private String inAnyPlace(String expression) {
    return "‹" + profile.withLeaves(expression) + "›";
  }

  private static <T> T inTurn(List<T> items, int turn) {
    return items.get(turn % items.size());
  }
}
