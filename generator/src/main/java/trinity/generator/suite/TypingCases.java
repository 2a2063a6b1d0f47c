package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.generator.Typings;
import trinity.generator.Typings.Typing;
import trinity.generator.Typings.Use;
import trinity.toolkit.Stage;

/** The cases for a checker that give each operator every type of operand, one use to a case. */
final class TypingCases {
  private static final String TOPIC = "operators";

  /** How many ill-typed uses of one operator are offered. */
  private static final int MOST_MISTAKES = 8;

  private final Profile profile;
  private final Samples samples;
  private final Random random;
  private final Typings typings;

  /** How many valid cases there are. They take turns to have variables and literals. */
  private int count;

  TypingCases(Profile profile, Samples samples, Random random) {
    this.profile = profile;
    this.samples = samples;
    this.random = random;
    this.typings = new Typings(profile);
  }

  void add() {
    typings.all().forEach(this::add);
  }

  /** One use of each pair of types is essential, whatever their sizes, and so is one mistake. */
  private void add(Typing typing) {
    List<Use> wrong = new ArrayList<>(typing.wrong());
    wrong.removeIf(use -> errorsIn(profile.fill("use", use.text())) > 1);
    Collections.shuffle(wrong, random);
    wrong = nearestFirst(wrong, typing.right());
    Map<Use, List<Use>> mistakes = new HashMap<>();
    for (int i = 0; i < Math.min(MOST_MISTAKES, wrong.size()); i++) {
      Use twin = typing.right().get(i % typing.right().size());
      mistakes.computeIfAbsent(twin, key -> new ArrayList<>()).add(wrong.get(i));
    }
    Set<List<String>> types = new HashSet<>();
    for (Use use : typing.right()) {
      boolean isFirst = types.isEmpty();
      boolean isEssential = types.add(typings.typesOf(use));
      add(typing.name(), use, mistakes.getOrDefault(use, List.of()), isEssential, isFirst);
    }
  }

  /**
   * A result goes where only its type fits, since not every listing shows it. The essential mistake
   * may also go where any type fits: elsewhere a checker that misses it might reject its result.
   */
  private void add(
      String name, Use use, List<Use> mistakes, boolean isEssential, boolean hasEssentialMistake) {
    boolean hasLiterals = count++ % 2 == 1;
    String expression = hasLiterals ? typings.withLiterals(use) : use.text();
    List<String> holders = new ArrayList<>(typings.holders());
    if (hasEssentialMistake) {
      holders.add(0, profile.fill("use", "…"));
    }
    // The twins share their declarations, so a mistake has literals wherever it can.
    List<String> others = mistakes.stream().map(typings::withLiterals).toList();
    String mentioned = expression + " " + (hasEssentialMistake ? others.get(0) : "");
    String holder =
        samples.freshest(TOPIC, isEssential, holders, each -> program(each, expression, mentioned));
    Samples.Valid valid =
        samples.add(TOPIC, name, program(holder, expression, mentioned), isEssential);
    for (int i = 0; i < others.size(); i++) {
      String spoilt = program(holder, others.get(i), mentioned);
      Reading reading = profile.read(spoilt, Stage.CHECK);
      boolean isDeclared =
          spoilt.equals(program(holder, others.get(i), mentioned + " " + others.get(i)));
      if (isDeclared && reading.failedStage() == Stage.CHECK && reading.errors().size() == 1) {
        valid.spoil(new Program(spoilt, ""), hasEssentialMistake && i == 0);
      }
    }
  }

  private int errorsIn(String instruction) {
    return profile.read(typings.block(instruction, instruction), Stage.CHECK).errors().size();
  }

  private String program(String holder, String expression, String mentioned) {
    return typings.block(holder.replace("…", expression), holder + " " + mentioned);
  }

  /**
   * A checker that is nearly right compares the two types and no more, or looks at one side alone.
   * So the uses that would get past it come first, and the three sorts take turns.
   */
  private List<Use> nearestFirst(List<Use> wrong, List<Use> right) {
    List<List<Use>> sorts = new ArrayList<>();
    sorts.add(
        wrong.stream().filter(use -> use.operands().stream().distinct().count() == 1).toList());
    for (int side = 0; side < right.get(0).operands().size(); side++) {
      int index = side;
      List<String> fitting = right.stream().map(use -> use.operands().get(index)).toList();
      sorts.add(wrong.stream().filter(use -> fitting.contains(use.operands().get(index))).toList());
    }
    Collections.rotate(sorts, typings.all().stream().map(Typing::right).toList().indexOf(right));
    List<Use> ordered = new ArrayList<>(Selection.inTurns(sorts));
    ordered.addAll(wrong);
    return ordered.stream().distinct().toList();
  }
}
