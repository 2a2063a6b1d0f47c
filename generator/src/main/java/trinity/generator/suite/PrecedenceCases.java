package trinity.generator.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trinity.generator.Operators;
import trinity.generator.Profile;
import trinity.generator.Program;

/** The cases for a parser that hold every pair of operators, in both orders. */
final class PrecedenceCases {
  private static final int LINES = 25;

  private final Profile profile;
  private final Samples samples;
  private final Operators operators;

  PrecedenceCases(Profile profile, Samples samples) {
    this.profile = profile;
    this.samples = samples;
    this.operators = new Operators(profile);
  }

  void add() {
    List<List<String>> levels = operators.levels();
    for (int i = 0; i < levels.size(); i++) {
      List<String> level = levels.get(i);
      if (operators.grouping(level.get(0), level.get(0)) == Operators.Grouping.NONE) {
        addChains(level);
      } else {
        add("associativity", nameOf(level), pairs(level, level));
      }
      for (List<String> tighter : levels.subList(i + 1, levels.size())) {
        List<String> both = pairs(level, tighter);
        both.addAll(pairs(tighter, level));
        add("precedence", nameOf(level) + "-with-" + nameOf(tighter), both);
      }
    }
    operators.prefix().forEach(this::addPrefix);
    operators.postfix().forEach(this::addPostfix);
  }

  private void addPrefix(String prefix) {
    String name = "prefix-" + profile.nameOf(prefix);
    List<String> expressions = new ArrayList<>();
    for (String infix : operators.infix()) {
      expressions.add(Operators.applied(prefix, "a " + infix + " b"));
      expressions.add("a " + infix + " " + Operators.applied(prefix, "b"));
    }
    add("unary-operators", name + "-with-infix", expressions);
    add(
        "unary-operators",
        name + "-with-unary",
        Stream.concat(
                operators.prefix().stream().map(other -> Operators.applied(other, "a")),
                operators.postfix().stream().map(postfix -> "a" + postfix))
            .map(operand -> Operators.applied(prefix, operand))
            .toList());
  }

  private void addPostfix(String postfix) {
    List<String> expressions = new ArrayList<>();
    operators.infix().forEach(infix -> expressions.add("a " + infix + " b" + postfix));
    operators.postfix().forEach(other -> expressions.add("a" + postfix + other));
    add("unary-operators", "postfix-" + profile.nameOf(postfix), expressions);
  }

  /** Operators that do not associate: each is first in one chain, and second in another. */
  private void addChains(List<String> level) {
    List<String> grouped = new ArrayList<>();
    for (int i = 0; i < level.size(); i++) {
      grouped.add("(a " + level.get(i) + " b) " + level.get((i + 1) % level.size()) + " c");
    }
    grouped.add("(a " + level.get(0) + " b) " + level.get(0) + " c");
    String draft = profile.sequence(uses(grouped));
    Samples.Valid valid = samples.add("associativity", nameOf(level) + "-does-not-chain", draft);
    for (String each : grouped) {
      valid.spoil(new Program(draft.replace(each, each.replaceAll("[()]", "")), ""), true);
    }
  }

  private static List<String> pairs(List<String> firsts, List<String> seconds) {
    List<String> expressions = new ArrayList<>();
    for (String first : firsts) {
      seconds.forEach(second -> expressions.add(chain(first, second)));
    }
    return expressions;
  }

  private static String chain(String first, String second) {
    return "a " + first + " b " + second + " c";
  }

  private String nameOf(List<String> level) {
    return profile.nameOf(level.get(0));
  }

  private void add(String topic, String name, List<String> expressions) {
    samples.addInParts(topic, name, uses(expressions), LINES);
  }

  private List<String> uses(List<String> expressions) {
    return expressions.stream().map(each -> profile.fill("use", each)).toList();
  }
}
