package trinity.grader.reference;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trinity.grader.verdict.Texts;

/**
 * The output of a program that fails, parted from the reference's message. It is read from the
 * golden text alone, so that an autograder without the reference gives the same marks.
 *
 * @param printed what the program surely printed
 * @param possible that, and then what may be either its output or the start of the message
 */
public record FailedRun(String printed, String possible) {
  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  /** The message is the lines with foreign words around the first alarm, or else at the end. */
  public static FailedRun of(String golden, Printable printable) {
    List<String> lines = Texts.withoutColours(golden).lines().toList();
    Predicate<String> isForeign = line -> !printable.foreignWordsOf(line).isEmpty();
    int cause =
        IntStream.range(0, lines.size())
            .filter(at -> printable.hasAlarm(lines.get(at)))
            .findFirst()
            .orElseGet(
                () ->
                    IntStream.range(0, lines.size())
                        .filter(at -> isForeign.test(lines.get(at)))
                        .max()
                        .orElse(lines.size()));
    int start = cause;
    while (start > 0
        && cause < lines.size()
        && (isForeign.test(lines.get(start - 1)) || printable.isCopy(lines.get(start - 1)))) {
      start--;
    }
    String printed =
        lines.subList(0, start).stream().map(line -> line + "\n").collect(Collectors.joining());
    StringBuilder possible = new StringBuilder(printed);
    for (int at = start; at <= cause && at < lines.size(); at++) {
      // In `Result: 3` and in `3Error: ...` the 3 may well be output.
      String line = lines.get(at);
      int end = 0;
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        if (isForeign.test(word.group())) {
          possible.append(line, end, word.start());
          end = at == cause ? line.length() : word.end();
          word.region(end, line.length());
        }
      }
      possible.append(line.substring(end)).append('\n');
    }
    return new FailedRun(printed, possible.toString());
  }
}
