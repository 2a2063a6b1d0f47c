package trinity.generator.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import trinity.generator.Profile;
import trinity.generator.Seeds;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/** Makes the cases for one stage of one language. The same seed gives the same cases anywhere. */
public final class SuiteMaker {
  public static final int USUAL_SIZE = 150;

  /** The seed of the ready suites. */
  public static final long USUAL_SEED = 0;

  /** How many random programs come before the systematic cases that are not essential. */
  private static final int FEWEST_RANDOM = 5;

  private final Profile profile;
  private final Stage stage;
  private final long seed;

  /**
   * Makes nothing yet.
   *
   * @throws IllegalArgumentException if the stage is not one of {@link #stages}
   */
  public SuiteMaker(Language language, Stage stage, long seed) {
    if (!stages(language).contains(stage)) {
      throw new IllegalArgumentException("no suite tests the stage " + stage + " of " + language);
    }
    this.profile = new Profile(language);
    this.stage = stage;
    this.seed = seed;
  }

  /** The stages that a course asks for. */
  public static List<Stage> stages(Language language) {
    return List.of(Stage.LEX, Stage.PARSE, Stage.CHECK, Stage.RUN, Stage.TRANSLATE).stream()
        .filter(language::has)
        .toList();
  }

  /** The stage whose result another one starts from; null for the first. */
  public static @Nullable Stage stageBefore(Stage stage) {
    return switch (stage) {
      case LEX -> null;
      case PARSE -> Stage.LEX;
      case CHECK -> Stage.PARSE;
      default -> Stage.CHECK;
    };
  }

  /** A suite of exactly {@code size} cases, in the order of their paths. */
  public List<Sample> suite(int size) {
    return DeepStack.call(() -> select(size));
  }

  /** Every systematic case, whether or not a suite has room for it. */
  public List<Sample> systematic() {
    Random random = Seeds.random(seed);
    Samples samples = new Samples(profile, stage, random);
    List<Samples.Valid> written = new WrittenCases(profile, samples, random).add(stage);
    switch (stage) {
      case LEX -> new TokenCases(profile, samples).add();
      case PARSE -> {
        new PrecedenceCases(profile, samples).add();
        MissingTokenCases.add(profile, written);
      }
      case CHECK -> new TypingCases(profile, samples, random).add();
      default -> {
        // What a program must print follows from no table, so those cases are all written.
      }
    }
    return samples.all();
  }

  private List<Sample> select(int size) {
    List<Sample> systematic = systematic();
    RandomCases programs = new RandomCases(profile, stage, Seeds.random(~seed));
    List<Sample> first = new ArrayList<>(systematic.stream().filter(Sample::isEssential).toList());
    int count = 0;
    while (count < FEWEST_RANDOM) {
      first.add(randomCase(programs, ++count));
    }
    Selection selection = new Selection(size);
    selection.offer(first, Sample::topic);
    List<Sample> others = systematic.stream().filter(sample -> !sample.isEssential()).toList();
    selection.offer(others, sample -> requireNonNull(sample.twin()).path());
    while (!selection.isFull()) {
      selection.offer(randomCase(programs, ++count));
    }
    return selection.chosen().stream().sorted(Comparator.comparing(Sample::path)).toList();
  }

  private static Sample randomCase(RandomCases programs, int number) {
    String name = String.format(Locale.ROOT, "program-%02d", number);
    return new Sample("random", name, programs.next(), null, true);
  }
}
