package trinity.grader.marks;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/** A case, and how one submission did on it. */
public record Attempt(CaseInfo info, CaseResult result) {
  public static BigDecimal score(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.result.score()));
  }

  public static BigDecimal maxScore(List<Attempt> attempts) {
    return Marks.sum(attempts.stream().map(attempt -> attempt.info.weight()));
  }

  /** In the order in which the topics first come. */
  public static Map<String, List<Attempt>> byTopic(List<Attempt> attempts) {
    return attempts.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.info.topic(), LinkedHashMap::new, Collectors.toList()));
  }

  /** For instance {@code wrong: the output differs}. */
  public String headline(Phrasebook book) {
    Text reason = result.reason();
    return book.say(result.verdict().label()) + (reason == null ? "" : ": " + book.say(reason));
  }

  /** All that is known of a failure, as plain text. */
  public String account(Phrasebook book) {
    return headline(book)
        + "\n"
        + section(book, Text.of("First difference"), String.join("\n", result.differingLines(book)))
        + section(book, Text.inContext("the place in a program", "At"), result.markedSource())
        + section(book, Text.of("Program"), info.program())
        + section(book, Text.of("Input"), info.input())
        + section(book, Text.of("Standard output"), result.stdout())
        + section(book, Text.of("Standard error"), result.stderr());
  }

  private static String section(Phrasebook book, Text heading, @Nullable String text) {
    return text == null || text.isEmpty()
        ? ""
        : "\n" + book.say(heading) + ":\n" + book.quote(text).indent(2);
  }
}
