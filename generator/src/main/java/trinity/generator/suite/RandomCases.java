package trinity.generator.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.generator.Constructs;
import trinity.generator.Layout;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.RandomPrograms;
import trinity.generator.Reading;
import trinity.generator.Seeds;
import trinity.toolkit.Stage;

/** Valid programs without end, to follow the systematic ones. */
public final class RandomCases {
  static final int MOST_TOKENS = 60;

  /** A grammar may have no short program at all, and drawing must end even then. */
  private static final int MOST_DRAWS = 2_000;

  private final Profile profile;
  private final Stage stage;
  private final Random random;
  private final RandomPrograms programs;
  private final Surroundings surroundings;

  public RandomCases(Profile profile, Stage stage, Random random) {
    this.profile = profile;
    this.stage = stage;
    this.random = random;
    this.programs = RandomPrograms.forStudents(profile.language());
    this.surroundings = new Surroundings(profile, stage == Stage.LEX ? Stage.PARSE : stage);
  }

  public Program next() {
    for (int draws = 1; ; draws++) {
      String text = stage == Stage.LEX && random.nextInt(4) > 0 ? tokensInAnyOrder() : program();
      Program program = new Program(new Renaming(profile, random).apply(text), "");
      Reading reading = Reading.of(profile.language(), program, stage);
      if (draws > MOST_DRAWS) {
        return new Program(profile.leastProgram() + "\n", "");
      } else if (reading.isValid()
          && reading.tokens().size() <= MOST_TOKENS
          && !profile.isUntested(program.text(), stage)
          && !nestsOneLine(text)
          && !Constructs.of(reading).contains(Constructs.EMPTY_BODY)) {
        return program;
      }
    }
  }

  private String program() {
    String draft = programs.program(random.nextLong());
    if (stage.compareTo(Stage.RUN) < 0 && random.nextBoolean()) {
      // A program that is not run need not show its result.
      draft = draft.replaceFirst(Pattern.quote(profile.sequence(List.of("", "‹"))) + ".*›", "");
    }
    return Layout.of(profile, Seeds.pick(surroundings.of(draft), random).apply(draft));
  }

  /** Whether a line is at three depths, as when a rule keeps choosing itself. */
  private static boolean nestsOneLine(String text) {
    Map<String, Set<Integer>> depths = new HashMap<>();
    for (String line : text.lines().toList()) {
      depths
          .computeIfAbsent(line.strip(), key -> new HashSet<>())
          .add(line.length() - line.stripLeading().length());
    }
    return depths.values().stream().anyMatch(each -> each.size() > 2);
  }

  /** A lexer must not mind the grammar, nor what stands between tokens. */
  private String tokensInAnyOrder() {
    List<String> gaps = new ArrayList<>(List.of("", "", " ", " ", " ", "  "));
    if (random.nextBoolean()) {
      String comment = " " + profile.fill("comment", " a note ").stripTrailing() + "\n";
      gaps.addAll(List.of("\n", "\n\n", "\n  ", comment));
    }
    List<String> tokens = profile.tokens();
    StringBuilder text = new StringBuilder();
    for (int count = 5 + random.nextInt(8); count > 0; count--) {
      text.append(Seeds.pick(tokens, random)).append(Seeds.pick(gaps, random));
    }
    return text.toString().strip() + "\n";
  }
}
