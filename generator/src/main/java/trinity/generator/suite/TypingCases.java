package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Typings;
import trinity.generator.Typings.Typing;
import trinity.generator.Typings.Use;
import trinity.toolkit.Stage;

/** The cases for a checker that give each operator every type of operand. */
final class TypingCases {
  private final Profile profile;
  private final Samples samples;
  private final Random random;
  private final Typings typings;

  TypingCases(Profile profile, Samples samples, Random random) {
    this.profile = profile;
    this.samples = samples;
    this.random = random;
    this.typings = new Typings(profile);
  }

  void add() {
    typings.all().forEach(this::add);
  }

  /**
   * The valid case stores each result where only its type fits, since not every listing shows it.
   */
  private void add(Typing typing) {
    List<String> stores = new ArrayList<>();
    for (Use use : typing.right()) {
      stores.add(typings.holding(use.text(), typings.holders()).get(0).replace("…", use.text()));
    }
    // A mistake goes where any type fits, if there is such a place. Elsewhere a checker that misses
    // it might still reject its result.
    List<String> holders = new ArrayList<>(List.of(profile.fill("use", "…")));
    holders.addAll(typings.holders());
    String first = typing.right().get(0).text();
    String holder = typings.holding(first, holders).get(0);
    List<String> rest =
        stores.get(0).equals(holder.replace("…", first))
            ? stores.subList(1, stores.size())
            : stores;

    Samples.Valid valid = samples.add("operators", typing.name(), program(holder, first, rest));
    List<Use> wrong = new ArrayList<>(typing.wrong());
    wrong.removeIf(use -> errorsIn(program(holder, use.text(), List.of())) > 1);
    Collections.shuffle(wrong, random);
    wrong = nearestFirst(wrong, typing.right());
    for (int i = 0; i < wrong.size(); i++) {
      valid.spoil(program(holder, wrong.get(i).text(), rest), i == 0);
    }
  }

  private int errorsIn(Program program) {
    return profile.read(program.text(), Stage.CHECK).errors().size();
  }

  private Program program(String holder, String expression, List<String> rest) {
    List<String> instructions = new ArrayList<>(List.of(holder.replace("…", expression)));
    instructions.addAll(rest);
    return new Program(typings.block(instructions, String.join(" ", instructions)), "");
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
