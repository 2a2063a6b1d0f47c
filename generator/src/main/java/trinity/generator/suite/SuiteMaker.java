package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.generator.Seeds;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/** Makes the cases for one stage of one language. The same seed gives the same cases anywhere. */
public final class SuiteMaker {
  /** The most cases that a suite has, unless a size is asked for. */
  public static final int USUAL_SIZE = 250;

  /** Nobody has pruned the essential cases of a language from a file, so it may need more. */
  private static final int DERIVED_SIZE = 400;

  /** The seed of the ready suites. */
  public static final long USUAL_SEED = 0;

  /** Optional cases are added up to this size. Each is one more run of every submission. */
  private static final int AMPLE_SIZE = 200;

  /** How many random programs come before the systematic cases that are not essential. */
  private static final int FEWEST_RANDOM = 10;

  /** How many programs are drawn, at most, to find one that suits a suite. */
  private static final int MOST_DRAWS = 300;

  private final Profile profile;
  private final Stage stage;
  private final long seed;
  private final Omissions omissions;

  /**
   * Makes nothing yet.
   *
   * @throws IllegalArgumentException if the stage is not one of {@link #stages}
   */
  public SuiteMaker(AnyLanguage language, Stage stage, long seed) {
    this(language, stage, seed, List.of());
  }

  /**
   * Makes cases that leave some things out.
   *
   * @param without topics, spellings of tokens, and kinds of node
   * @throws IllegalArgumentException if a name is none of these; its message is for the user
   */
  public SuiteMaker(AnyLanguage language, Stage stage, long seed, List<String> without) {
    if (!stages(language).contains(stage)) {
      throw new IllegalArgumentException("no suite tests the stage " + stage + " of " + language);
    }
    this.profile = new Profile(language);
    this.stage = stage;
    this.seed = seed;
    this.omissions = new Omissions(profile, stage, Set.copyOf(without));
    without.forEach(this::requireKnown);
  }

  /** The stages that a course asks for. */
  public static List<Stage> stages(AnyLanguage language) {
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

  /** The stage's topics, in the order in which a student builds it. */
  public List<String> topics() {
    return Topic.all(profile, stage).stream().map(Topic::name).toList();
  }

  /**
   * The usual suite: every essential case and some others, in the order of their paths. A topic of
   * which the omissions leave too little to mark is left out whole.
   */
  public List<Sample> suite() {
    List<Sample> suite =
        DeepStack.call(
            () ->
                select(profile.language() instanceof Language ? USUAL_SIZE : DERIVED_SIZE, false));
    Map<String, Long> sizes =
        suite.stream().collect(Collectors.groupingBy(Sample::topic, Collectors.counting()));
    return suite.stream()
        .filter(sample -> sizes.getOrDefault(sample.topic(), 0L) >= Topic.FEWEST_CASES)
        .toList();
  }

  /** A suite of {@code size} cases, or fewer if the omissions leave no random programs. */
  public List<Sample> suite(int size) {
    return DeepStack.call(() -> select(size, true));
  }

  /** Every systematic case, whether or not a suite has room for it. */
  public List<Sample> systematic() {
    Random random = Seeds.random(seed);
    Samples samples = new Samples(profile, stage, omissions, random);
    List<Samples.Valid> written = new WrittenCases(profile, stage, samples, random).add();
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

  private List<Sample> select(int size, boolean mustFill) {
    List<Sample> systematic = systematic();
    RandomCases programs = new RandomCases(profile, stage, Seeds.random(~seed));
    List<Sample> first = new ArrayList<>(systematic.stream().filter(Sample::isEssential).toList());
    first.addAll(firstRandom(programs));
    Selection selection = new Selection(profile, stage, size);
    Selection.inTurns(first, Sample::topic).forEach(selection::offer);

    List<Sample> optional =
        new ArrayList<>(systematic.stream().filter(sample -> !sample.isEssential()).toList());
    Collections.shuffle(optional, Seeds.random(seed));
    int spare = mustFill ? 0 : size - AMPLE_SIZE;
    for (Sample sample : Selection.inTurns(optional, Sample::topic)) {
      if (selection.room() > spare && selection.staysVaried(sample)) {
        selection.offer(sample);
      }
    }
    for (int number = FEWEST_RANDOM + 1; mustFill && selection.room() > 0; number++) {
      Sample sample = draw(programs, number, any -> true);
      if (sample == null) {
        break;
      }
      selection.offer(sample);
    }
    selection.chosen().forEach(this::requireAsMeant);
    return selection.chosen().stream().sorted(Comparator.comparing(Sample::path)).toList();
  }

  /** A sheet that no longer fits its language must not become a suite that is wrong in silence. */
  private void requireAsMeant(Sample sample) {
    Stage last = stage.compareTo(Stage.CHECK) < 0 ? stage : Stage.CHECK;
    Reading reading = profile.read(sample.program().text(), last);
    // A mistake in a program that is run may show only then.
    if (sample.isValid() ? !reading.isValid() : reading.isValid() && last == stage) {
      throw new IllegalArgumentException(
          ("the case `"
                  + sample.path()
                  + "` is meant to be "
                  + (sample.isValid() ? "valid" : "wrong"))
              + (", but "
                  + profile.language()
                  + (sample.isValid()
                      ? " rejects it: " + reading.errors().get(0).message()
                      : " accepts it"))
              + ("\n" + sample.program().text().stripTrailing()));
    }
  }

  /** Random programs of which no more than half share an incidental construct. */
  private List<Sample> firstRandom(RandomCases programs) {
    Tally tally =
        new Tally(
            Topic.all(profile, stage).stream()
                .filter(topic -> topic.name().equals(Topic.RANDOM))
                .findFirst()
                .orElseThrow());
    // It holds after each program, since the draws may run out before the last.
    Predicate<Sample> isFresh =
        sample ->
            tally.mostHolders(sample.constructs(profile, stage))
                < Math.max(Topic.FEWEST_CASES, tally.cases() + 1) / 2;
    List<Sample> samples = new ArrayList<>();
    for (int number = 1; number <= FEWEST_RANDOM; number++) {
      Sample sample = draw(programs, number, isFresh);
      if (sample == null) {
        break;
      }
      samples.add(sample);
      tally.add(sample.constructs(profile, stage));
    }
    return samples;
  }

  /** The next random program that suits; null if the omissions seem to rule out all. */
  private @Nullable Sample draw(RandomCases programs, int number, Predicate<Sample> suits) {
    String name = String.format(Locale.ROOT, "program-%02d", number);
    return Stream.generate(() -> new Sample(Topic.RANDOM, name, programs.next(), null, true))
        .limit(omissions.names().contains(Topic.RANDOM) ? 0 : MOST_DRAWS)
        .filter(sample -> omissions.allow(sample) && suits.test(sample))
        .findFirst()
        .orElse(null);
  }

  private void requireKnown(String name) {
    if (topics().contains(name) || profile.spellings().contains(name)) {
      return;
    }
    Set<String> kinds = stage == Stage.LEX ? Set.of() : DeepStack.call(this::kindsOfNode);
    if (!kinds.contains(name)) {
      throw new IllegalArgumentException(
          ("there is no " + Wording.quote(name) + " to leave out; name a keyword or a symbol of ")
              + (profile.language() + ", or a topic (" + String.join(", ", topics()) + ")")
              + (kinds.isEmpty() ? "" : ", or a kind of node (" + String.join(", ", kinds) + ")"));
    }
  }

  /** The parser's cases have every rule. */
  private Set<String> kindsOfNode() {
    return new SuiteMaker(profile.language(), Stage.PARSE, USUAL_SEED)
        .systematic().stream()
            .flatMap(sample -> profile.read(sample.program().text(), Stage.PARSE).nodes().stream())
            .map(Node::kind)
            .collect(Collectors.toCollection(TreeSet::new));
  }
}
