package trinity.generator.handout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trinity.core.Diagnostic;
import trinity.generator.Node;
import trinity.generator.Reading;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/** Programs to show a class, chosen among the cases of a stage's public suite. */
final class WorkedExamples {
  /** The listing of a longer program would fill a page. */
  private static final int MOST_TOKENS = 18;

  private final Stage stage;
  private final LanguageFile language;

  /** The shortest first. */
  private final List<Reading> cases;

  WorkedExamples(LanguageFile language, Stage stage) {
    this.stage = stage;
    this.language = language;
    cases =
        new SuiteMaker(language, stage, SuiteMaker.USUAL_SEED)
            .suite().stream()
                .map(sample -> sample.program().text())
                .filter(text -> text.length() < 1_000)
                .map(text -> Reading.of(language, text, stage))
                .sorted(
                    Comparator.comparingInt((Reading each) -> each.tokens().size())
                        .thenComparingInt(each -> each.text().length()))
                .toList();
  }

  /** A short valid program that shows as much as any. */
  String richest() {
    return valid()
        .filter(each -> each.tokens().size() <= MOST_TOKENS)
        .max(Comparator.comparingLong(this::variety))
        .map(Reading::text)
        .orElseGet(() -> SmallProgram.of(language));
  }

  /** Names and literals have forms of their own, so they count more than other tokens. */
  private long variety(Reading reading) {
    return stage == Stage.PARSE
        ? Stream.ofNullable(reading.tree()).flatMap(this::listedKinds).distinct().count()
        : reading.tokens().stream()
            .map(token -> token.kind())
            .distinct()
            .mapToLong(kind -> kind.role().variesInText() ? MOST_TOKENS : 1)
            .sum();
  }

  private Stream<String> listedKinds(Node node) {
    return language.definition().course().unlisted().contains(node.kind())
        ? Stream.empty()
        : Stream.concat(
            Stream.of(node.kind()), node.children().stream().flatMap(this::listedKinds));
  }

  private Stream<Reading> valid() {
    return cases.stream().filter(Reading::isValid);
  }

  /** A program for each form of error of this stage. */
  List<String> wrong() {
    Map<String, String> byForm = new LinkedHashMap<>();
    mistaken().forEach(each -> byForm.putIfAbsent(formOf(each.errors().get(0)), each.text()));
    return List.copyOf(byForm.values());
  }

  private String formOf(Diagnostic error) {
    if (stage == Stage.PARSE) {
      return error.fact("kind").isEmpty() ? "end" : "token";
    }
    return error.fact("character").isEmpty() ? error.message() : "character";
  }

  /** An error among a few tokens is easier to recognise than one alone. */
  private Stream<Reading> mistaken() {
    return cases.stream()
        .filter(each -> each.failedStage() == stage)
        .sorted(Comparator.comparing((Reading each) -> each.tokens().size() < 3));
  }
}
