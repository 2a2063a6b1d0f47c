package trinity.generator.shrink;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import trinity.generator.Operators;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/**
 * Looks for programs on which an implementation fails, and keeps a shrunken one for each cause. It
 * needs a deep stack.
 */
public final class Search {
  /** More would only bury the first. */
  private static final int MOST_CAUSES = 8;

  private final Profile profile;
  private final Stage stage;
  private final Predicate<Program> fails;
  private final BooleanSupplier mustStop;
  private final BiPredicate<Program, Program> failAlike;
  private final Traits traits;
  private final List<List<String>> alike;
  private final Set<String> frame = new HashSet<>();
  private final Map<Cause, Program> found = new LinkedHashMap<>();

  /** Failures that a known cause may explain. They are shrunk when nothing likelier is left. */
  private final Deque<Program> postponed = new ArrayDeque<>();

  /** What programs that pass have had. */
  private final Set<Trait> innocent = new HashSet<>();

  /** Takes, besides whether a program fails, whether two that do show the same symptom. */
  public Search(
      AnyLanguage language,
      Stage stage,
      Predicate<Program> fails,
      BiPredicate<Program, Program> failAlike,
      BooleanSupplier mustStop) {
    this.profile = new Profile(language);
    this.stage = stage;
    this.fails = fails;
    this.mustStop = mustStop;
    this.failAlike = failAlike;
    this.traits = new Traits(profile, stage);
    // To a parser, operators of one rank are the same.
    this.alike = stage == Stage.PARSE ? new Operators(profile).levels() : List.of();
    if (stage != Stage.LEX) {
      String least = profile.leastProgram() + " ( )";
      profile.read(least, Stage.LEX).tokens().forEach(token -> frame.add(token.text()));
    }
  }

  /** Shrinks programs that have been seen to fail. */
  public void explain(List<Program> failures) {
    failures.stream()
        .filter(each -> each.text().length() <= Shrinker.LONGEST)
        .forEach(this::consider);
    while (!postponed.isEmpty() && !isOver()) {
      keep(postponed.remove());
    }
  }

  /**
   * Tries programs of its own, until it must stop or has found enough.
   *
   * @param jobs how many may be tried at once
   */
  public void explore(long seed, int jobs) {
    Candidates candidates = new Candidates(profile, stage, seed);
    while (!isOver()) {
      List<Program> batch = Stream.generate(candidates::next).limit(jobs).toList();
      List<Program> failures = batch.parallelStream().filter(fails).toList();
      batch.stream().filter(each -> !failures.contains(each)).forEach(this::notePass);
      failures.forEach(this::consider);
      if (candidates.areRandom() && !postponed.isEmpty()) {
        keep(postponed.remove());
      }
    }
  }

  /** Takes a program that has been seen to pass. */
  public void notePass(Program program) {
    Reading reading = Reading.of(profile.language(), program, stage);
    if (program.text().length() <= Shrinker.LONGEST && reading.isValid()) {
      innocent.addAll(traits.of(reading));
    }
  }

  public List<Program> found() {
    return List.copyOf(found.values());
  }

  private boolean isOver() {
    return found.size() >= MOST_CAUSES || mustStop.getAsBoolean();
  }

  private void consider(Program failure) {
    if (isExplained(causeOf(failure))) {
      postponed.add(failure);
    } else if (found.isEmpty() || !isOver()) {
      keep(failure);
    }
  }

  private void keep(Program failure) {
    if (!fails.test(failure)) {
      return;
    }
    Set<Trait> own = traitsOf(failure);
    Predicate<Program> keepsSymptom =
        cut -> !emptiesAList(cut, own) && fails.test(cut) && failAlike.test(failure, cut);
    Program small = new Shrinker(profile, stage, keepsSymptom, mustStop).shrink(failure);
    Cause cause = causeOf(small);
    // What there was no time to shrink may hold a known cause, so it is better than nothing alone.
    if (!isExplained(cause) && (found.isEmpty() || !mustStop.getAsBoolean())) {
      found.keySet().removeIf(cause::explains);
      found.put(cause, small);
    }
  }

  /** A parser that refuses one construct may refuse {@code program end;} too, for another fault. */
  private boolean emptiesAList(Program cut, Set<Trait> before) {
    return stage == Stage.PARSE
        && traitsOf(cut).stream()
            .anyMatch(
                each ->
                    each.sort() == Trait.Sort.ABSENCE
                        && !before.contains(each)
                        && !innocent.contains(each));
  }

  private Set<Trait> traitsOf(Program program) {
    return traits.of(Reading.of(profile.language(), program, stage));
  }

  private boolean isExplained(Cause cause) {
    return found.keySet().stream().anyMatch(known -> known.explains(cause));
  }

  private Cause causeOf(Program program) {
    return Cause.of(Reading.of(profile.language(), program, stage), stage, alike, frame);
  }
}
