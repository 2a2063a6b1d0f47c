package trinity.grader.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.shrink.Shrinker;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.Listener;
import trinity.grader.io.GradingException;
import trinity.grader.run.Machine;
import trinity.grader.suite.Case;
import trinity.grader.suite.MadeCases;
import trinity.grader.suite.Suite;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/** Grades each fault of the catalogue with a suite, to see whether it would lose a mark. */
public final class Strength {
  /**
   * How a suite does against one fault.
   *
   * @param caughtBy a case that the fault fails; null if there is none
   * @param example for a fault that is missed, a small program that shows it
   * @param exampleIsCaught whether the suite's comparison sees the fault in that program
   */
  public record Finding(
      AnyLanguage language,
      Fault fault,
      @Nullable String caughtBy,
      @Nullable Program example,
      boolean exampleIsCaught) {}

  private final Suite suite;
  private final Stage stage;
  private final Listener listener;

  public Strength(Suite suite, Listener listener) {
    this.suite = suite;
    this.stage = suite.settings().stage();
    this.listener = listener;
  }

  /** A finding for each fault of each language that the suite has programs in. */
  public List<Finding> measure(Machine machine) {
    Format format = suite.format();
    Map<AnyLanguage, List<Case>> byLanguage =
        new TreeMap<>(Comparator.comparingInt(List.<AnyLanguage>of(Language.values())::indexOf));
    for (Case test : suite.cases(listener::warn)) {
      AnyLanguage language = test.language();
      if (language == null || !SuiteMaker.stages(language).contains(stage)) {
        throw new GradingException(
            "there are faults only for the toolkit's languages, from `lex` to `translate`");
      }
      byLanguage.computeIfAbsent(language, key -> new ArrayList<>()).add(test);
    }
    List<Finding> findings = new ArrayList<>();
    try (Python python = new Python(suite.settings(), machine, listener)) {
      byLanguage.forEach(
          (language, cases) ->
              findings.addAll(
                  DeepStack.call(() -> measure(new Run(language, format, python), cases))));
    }
    return findings;
  }

  private record Run(AnyLanguage language, Format format, Python python) {}

  private List<Finding> measure(Run run, List<Case> all) {
    AnyLanguage language = run.language();
    FaultyTeam right =
        new FaultyTeam(
            Fault.none(language, stage), null, suite.settings(), run.format(), run.python());
    // A case that fails everyone tells no fault from a right answer.
    List<Case> cases = new ArrayList<>(all.stream().filter(test -> !right.fails(test)).toList());
    all.stream()
        .filter(test -> !cases.contains(test))
        .forEach(
            test ->
                listener.warn(
                    Wording.quote(test.name())
                        + " counts for nothing, since the reference fails it too"));
    List<Fault> faults = Catalogue.of(language, stage);
    List<Finding> findings = new ArrayList<>();
    MadeCases made = new MadeCases(suite.settings(), language, run.format(), all.get(0));
    List<Program> programs =
        new SuiteMaker(language, stage, SuiteMaker.USUAL_SEED)
            .systematic().stream()
                .filter(Sample::isEssential)
                .map(Sample::program)
                .sorted(Comparator.comparingInt(program -> program.text().length()))
                .toList();
    for (Fault fault : faults) {
      if (all.get(0).rightAnswer() != null) {
        // Only interviews take long enough to be worth a word.
        listener.status(
            Text.verbatim("interviewing fault " + (findings.size() + 1) + " of " + faults.size()));
      }
      FaultyTeam team = new FaultyTeam(fault, right, suite.settings(), run.format(), run.python());
      Case caught = cases.stream().filter(team::fails).findFirst().orElse(null);
      if (caught != null) {
        // Faults that are alike stand together, so this case may well catch the next one.
        cases.remove(caught);
        cases.add(0, caught);
      }
      findings.add(
          caught != null
              ? new Finding(language, fault, caught.name(), null, false)
              : missed(team, made, programs));
    }
    listener.status(Text.EMPTY);
    return findings;
  }

  private Finding missed(FaultyTeam team, MadeCases made, List<Program> programs) {
    Predicate<Program> differs = program -> team.differs("program", program);
    Predicate<Program> fails =
        differs.and(
            program -> {
              Case test = made.of(program);
              return test != null && team.fails(test);
            });
    Program caught = smallest(made.language(), programs, fails);
    return new Finding(
        made.language(),
        team.fault(),
        null,
        caught != null ? caught : smallest(made.language(), programs, differs),
        caught != null);
  }

  private @Nullable Program smallest(
      AnyLanguage language, List<Program> programs, Predicate<Program> test) {
    Shrinker shrinker = new Shrinker(new Profile(language), stage, test, () -> false);
    return programs.stream().filter(test).findFirst().map(shrinker::shrink).orElse(null);
  }
}
