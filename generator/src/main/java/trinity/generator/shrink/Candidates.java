package trinity.generator.shrink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.generator.Seeds;
import trinity.generator.suite.RandomCases;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/**
 * Programs to try, without end. The essential cases come first. Then the other systematic ones take
 * turns with random programs, and with valid cases in which one token is changed.
 */
final class Candidates {
  private final Profile profile;
  private final Stage stage;
  private final Random random;
  private final RandomCases randomCases;
  private final Deque<Program> essential;
  private final Deque<Program> others;
  private final List<Program> valid;

  Candidates(Profile profile, Stage stage, long seed) {
    this.profile = profile;
    this.stage = stage;
    this.random = Seeds.random(seed);
    this.randomCases = new RandomCases(profile, stage, random);
    List<Sample> samples =
        new ArrayList<>(new SuiteMaker(profile.language(), stage, seed).systematic());
    Collections.shuffle(samples, random);
    essential =
        new ArrayDeque<>(
            samples.stream().filter(Sample::isEssential).map(Sample::program).toList());
    others =
        new ArrayDeque<>(
            samples.stream().filter(each -> !each.isEssential()).map(Sample::program).toList());
    valid = samples.stream().filter(Sample::isValid).map(Sample::program).toList();
  }

  /** Whether all the essential cases have been given. */
  boolean areRandom() {
    return essential.isEmpty();
  }

  Program next() {
    if (!essential.isEmpty()) {
      return essential.remove();
    } else if (!others.isEmpty() && random.nextBoolean()) {
      return others.remove();
    }
    return random.nextInt(3) == 0 ? randomCases.next() : mutant();
  }

  /**
   * It is valid, or has one mistake of the stage's own: of more, the handouts may not say enough.
   */
  private Program mutant() {
    while (true) {
      Program model = Seeds.pick(valid, random);
      List<Token> tokens = profile.read(model.text(), Stage.LEX).tokens();
      if (tokens.isEmpty()) {
        continue;
      }
      Program mutant = model.withText(changed(model.text(), tokens));
      Reading reading = Reading.of(profile.language(), mutant, stage);
      Stage own = stage == Stage.TRANSLATE ? Stage.RUN : stage;
      if (reading.isValid()
          || (reading.failedStage() == own
              && reading.errors().size() == 1
              && !reading.passesALimit())) {
        return mutant;
      }
    }
  }

  private String changed(String text, List<Token> tokens) {
    Token token = Seeds.pick(tokens, random);
    String other =
        random.nextBoolean()
            ? Seeds.pick(tokens, random).text()
            : Seeds.pick(profile.tokens(), random);
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> other + " " + token.text();
          default -> other;
        };
    return text.substring(0, token.start()) + replacement + text.substring(token.end());
  }
}
