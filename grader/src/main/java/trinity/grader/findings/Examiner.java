package trinity.grader.findings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.generator.shrink.Shrinker;
import trinity.generator.shrink.Trait;
import trinity.generator.shrink.Traits;
import trinity.grader.suite.Case;
import trinity.grader.suite.Comparison;
import trinity.grader.suite.MadeCases;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;

/**
 * Puts programs to one team, in one language, and shrinks its failures. It is limited by a number
 * of runs and not by a time, so that the marks are the same on any machine. It needs a deep stack.
 */
final class Examiner {
  /** A run that is stopped takes a whole timeout, and counts as so many. */
  private static final int PRICE_OF_A_HANG = 10;

  /** Cuts that will probably pass get this share of the runs that are left, for each failure. */
  private static final int SHARE_FOR_DOUBTFUL_CUTS = 10;

  private final Settings settings;
  private final AnyLanguage language;
  private final Format format;
  private final Examinee team;
  private final Evidence evidence;
  private final Profile profile;
  private final Traits traits;
  private final Set<String> keywords;
  private final Map<Program, Observation> answered = new HashMap<>();
  private int lastRun;

  Examiner(
      Settings settings,
      AnyLanguage language,
      Format format,
      Examinee team,
      Evidence evidence,
      int runs) {
    this.settings = settings;
    this.language = language;
    this.format = format;
    this.team = team;
    this.evidence = evidence;
    profile = new Profile(language);
    traits = new Traits(profile, settings.stage());
    keywords = Texts.wordsOf(String.join(" ", profile.keywords()));
    lastRun = team.runs() + runs;
  }

  /** Adds an answer to the evidence. */
  Observation observe(Outcome outcome) {
    Program program = programOf(outcome.test());
    Reading reading = Reading.of(language, program, settings.stage());
    Set<String> quotable = Texts.wordsOf(program.text() + " " + outcome.test().files().path());
    quotable.addAll(keywords);
    // A long run passes the limits of a reading, and is valid all the same.
    Reading whole =
        reading.passesALimit()
            ? Reading.of(
                language,
                program.text(),
                settings.stage().compareTo(Stage.CHECK) < 0 ? settings.stage() : Stage.CHECK)
            : reading;
    Observation observation =
        new Observation(
            outcome, traits.of(whole), whole.failedStage(), quotable, whole.tokens().size());
    answered.putIfAbsent(program, observation);
    evidence.add(observation);
    return observation;
  }

  private static Program programOf(Case test) {
    return new Program(test.program(), test.input());
  }

  /** One run is kept back for a twin. */
  int runsLeft() {
    return team.isOutOfTime() ? 0 : Math.max(0, lastRun - team.runs() - 1);
  }

  /** Whether the reference gives the answer that a case asks for, and so can judge its cuts. */
  boolean canShrink(Case test) {
    Case made =
        test.program().length() > Shrinker.LONGEST
            ? null
            : new MadeCases(settings, language, format, test).of(programOf(test));
    Comparison comparison = test.rules().comparison();
    return made != null
        && (comparison == Comparison.MEANING
            || comparison == Comparison.VERDICT
            || Texts.compare(made.expectation().golden(), test.expectation().golden()) == null);
  }

  /**
   * The smallest program that it finds with a failure's symptom. Cuts that keep the suspects come
   * first, since few of those are tried in vain. Then come some of the others, as a suspect is
   * often innocent.
   *
   * @param open the failures that no finding explains yet
   * @param isKnown whether a known fault would fail a program with some traits
   */
  Observation shrink(
      Observation failure, Collection<Observation> open, Predicate<Set<Trait>> isKnown) {
    Cuts cuts = new Cuts(failure, open, isKnown);
    cuts.makeWhile(each -> each.containsAll(cuts.suspects));
    int until =
        runsLeft() - Math.max(SHARE_FOR_DOUBTFUL_CUTS / 2, runsLeft() / SHARE_FOR_DOUBTFUL_CUTS);
    cuts.makeWhile(
        each ->
            runsLeft() > until
                && (!evidence.clears(each, failure)
                    || evidence.clears(cuts.smallest.traits(), failure)));
    return cuts.smallest;
  }

  /** The shrinking of one failure. */
  private final class Cuts {
    private final Observation failure;
    private final Collection<Observation> open;
    private final Predicate<Set<Trait>> isKnown;
    private Observation smallest;
    private Set<Trait> suspects;

    Cuts(Observation failure, Collection<Observation> open, Predicate<Set<Trait>> isKnown) {
      this.failure = failure;
      this.open = open;
      this.isKnown = isKnown;
      smallest = failure;
      suspects = evidence.suspectsIn(failure, open);
    }

    void makeWhile(Predicate<Set<Trait>> isWorthARun) {
      new Shrinker(
              profile,
              settings.stage(),
              program -> keepsSymptom(program, isWorthARun),
              () -> runsLeft() == 0)
          .shrink(programOf(smallest.test()));
    }

    private boolean keepsSymptom(Program program, Predicate<Set<Trait>> isWorthARun) {
      Observation answer = answered.get(program);
      Set<Trait> own =
          answer != null
              ? answer.traits()
              : traits.of(Reading.of(language, program, settings.stage()));
      if (mayBringAnotherFault(own)
          || (answer != null
              && answer.test().rules().hidden()
              && !failure.test().rules().hidden())) {
        return false;
      }
      answer = answer == null && isWorthARun.test(own) ? ask(program, failure.test()) : answer;
      if (answer == null) {
        return false;
      }
      boolean keeps = answer.showsSymptomOf(failure);
      smallest = keeps ? answer : smallest;
      suspects = evidence.suspectsIn(smallest, open);
      return keeps;
    }

    /**
     * Putting {@code print 1;} for a loop would slide to the fault of a team that lacks {@code
     * print}.
     */
    private boolean mayBringAnotherFault(Set<Trait> own) {
      return (isKnown.test(own) && !isKnown.test(failure.traits()))
          || own.stream()
              .filter(trait -> !failure.traits().contains(trait))
              .filter(
                  trait ->
                      trait.sort() == Trait.Sort.CONSTRUCT || trait.sort() == Trait.Sort.ABSENCE)
              .anyMatch(trait -> !evidence.clears(Set.of(trait), failure));
    }
  }

  private @Nullable Observation ask(Program program, Case model) {
    Case test = new MadeCases(settings, language, format, model).of(program);
    if (test == null) {
      return null;
    }
    try {
      Outcome outcome = team.answer(test);
      lastRun -= outcome.symptom().sort() == Symptom.Sort.STOPPED ? PRICE_OF_A_HANG - 1 : 0;
      return team.isOutOfTime() ? null : observe(outcome);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new UncheckedIOException(new IOException("the run was stopped", e));
    }
  }
}
