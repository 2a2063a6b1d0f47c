package trinity.generator.suite;

import java.util.List;
import java.util.Random;
import trinity.generator.Layout;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.RandomPrograms;
import trinity.generator.Reading;
import trinity.generator.Seeds;
import trinity.toolkit.Stage;

/** Valid programs without end, to follow the systematic ones. */
public final class RandomCases {
  private static final int MOST_TOKENS = 160;

  private final Profile profile;
  private final Stage stage;
  private final Random random;
  private final RandomPrograms programs;

  public RandomCases(Profile profile, Stage stage, Random random) {
    this.profile = profile;
    this.stage = stage;
    this.random = random;
    this.programs = RandomPrograms.forStudents(profile.language());
  }

  public Program next() {
    while (true) {
      String text =
          stage == Stage.LEX && random.nextBoolean()
              ? tokensInAnyOrder()
              : Layout.of(profile, programs.program(random.nextLong()));
      Program program = new Program(new Renaming(profile, random).apply(text), "");
      Reading reading = Reading.of(profile.language(), program, stage);
      if (reading.isValid() && reading.tokens().size() <= MOST_TOKENS) {
        return program;
      }
    }
  }

  /** A lexer must not mind the grammar, nor what stands between tokens. */
  private String tokensInAnyOrder() {
    String comment = " " + profile.fill("comment", " a note ").stripTrailing() + "\n";
    List<String> gaps = List.of("", "", " ", " ", " ", "  ", "\n", "\n\n", "\n  ", comment);
    List<String> tokens = profile.tokens();
    StringBuilder text = new StringBuilder();
    for (int count = 8 + random.nextInt(16); count > 0; count--) {
      text.append(Seeds.pick(tokens, random)).append(Seeds.pick(gaps, random));
    }
    return text.toString().strip() + "\n";
  }
}
