package trinity.grader.interview.lessons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.grader.io.Names;
import trinity.grader.reference.Printable;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Texts;

/**
 * What an implementation prints of its own accord, around a program's output. Taking it out keeps
 * the numbers of the lines.
 *
 * @param frame the lines of a banner or a farewell, each as often as it comes
 * @param words those of its prompts, labels and remarks, by the way in which they are taken out
 */
record Asides(List<String> frame, Map<Cut, Set<String>> words) {
  static final Asides NONE = new Asides(List.of(), Map.of());

  /** So many programs must show a habit of the reference, since no right answer can confirm it. */
  private static final int FEWEST_OF_REFERENCE = 3;

  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+");
  private static final Pattern REST_OF_PROMPT = Pattern.compile("[^0-9:>?=]*+[:>?=]++");

  /** How much goes with a word of the implementation's. */
  enum Cut {
    /** As in {@code Enter a value for x: 3}, all up to the colon; without one, the words. */
    PROMPT,
    /** As in {@code Output 3}, the words alone. */
    WORDS,
    /** As in {@code done in 3 ms}, the whole line. */
    LINE;

    String from(String line, Printable printable) {
      StringBuilder kept = new StringBuilder();
      int end = 0;
      for (Matcher word = WORD.matcher(line); word.find(); ) {
        if (!printable.foreignWordsOf(word.group()).isEmpty()) {
          kept.append(line, end, word.start()).append(' ');
          Matcher prompt = REST_OF_PROMPT.matcher(line).region(word.end(), line.length());
          end = this == PROMPT && prompt.lookingAt() ? prompt.end() : word.end();
          word.region(end, line.length());
        }
      }
      // The full stop after a farewell goes with it, and the stroke after a prompt does not.
      String rest = kept.append(line.substring(end)).toString();
      return this == LINE || rest.matches("[\\s.…,:!¡¿'\"()]*") ? "" : rest.strip();
    }
  }

  /** A word is the reference's own if every program gets it, or just those that read input. */
  static Asides ofReference(List<Case> lessons) {
    List<Case> valid = lessons.stream().filter(Case::isValid).toList();
    Function<Case, String> output = test -> withoutFileNames(test.expectation().golden(), test);
    if (valid.stream()
            .map(test -> List.of(output.apply(test), test.written().fingerprint()))
            .distinct()
            .count()
        < FEWEST_OF_REFERENCE) {
      return NONE;
    }
    List<Set<String>> reading = new ArrayList<>();
    List<Set<String>> others = new ArrayList<>();
    for (Case test : valid) {
      Printable printable = new Printable(test.program(), test.input(), "");
      (test.input().isEmpty() ? others : reading).add(printable.ownWordsOf(output.apply(test)));
    }
    Set<String> own = inAll(Stream.concat(reading.stream(), others.stream()).toList());
    if (reading.size() > 1 && !others.isEmpty()) {
      Set<String> prompts = inAll(reading);
      others.forEach(prompts::removeAll);
      own.addAll(prompts);
    }
    List<String> frame = frameOf(valid.stream().map(output).toList(), 1);
    boolean hasBanner =
        frame.stream().anyMatch(line -> !Collections.disjoint(own, Texts.wordsOf(line)));
    return new Asides(
        frame.stream().filter(line -> hasBanner && isFrameLine(line, own)).toList(),
        Map.of(Cut.PROMPT, own));
  }

  private static Set<String> inAll(List<Set<String>> sets) {
    Set<String> shared = new HashSet<>(sets.get(0));
    sets.forEach(shared::retainAll);
    return shared;
  }

  /** A line of the implementation's words, or a rule such as {@code -----}. */
  static boolean isFrameLine(String line, Set<String> own) {
    return !Collections.disjoint(own, Texts.wordsOf(line))
        || line.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /** The lines that a share of some outputs have, each as often as all of those have it. */
  static List<String> frameOf(List<String> outputs, double share) {
    Map<String, List<Long>> counts = new TreeMap<>();
    for (String output : outputs) {
      output
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty())
          .collect(Collectors.groupingBy(line -> line, Collectors.counting()))
          .forEach(
              (line, count) -> counts.computeIfAbsent(line, any -> new ArrayList<>()).add(count));
    }
    List<String> frame = new ArrayList<>();
    counts.forEach(
        (line, each) -> {
          if (each.size() > 1 && each.size() >= share * outputs.size()) {
            frame.addAll(Collections.nCopies(Collections.min(each).intValue(), line));
          }
        });
    return frame;
  }

  /** The name of the program, or of a file that is named after it, is no word of anyone's. */
  static String withoutFileNames(String text, Case test) {
    String stem = Names.stem(Names.of(test.files().program()));
    return text.replaceAll("(?<![\\p{L}0-9_])" + Pattern.quote(stem) + "\\.\\p{L}\\w*+", "…");
  }

  String withoutFrame(String text) {
    List<String> left = new ArrayList<>(frame);
    return byLine(text, line -> left.remove(line.strip()) ? "" : line);
  }

  /** The text less its frame, its prompts and its labels. */
  String withoutLabels(String text, Printable printable) {
    return cut(withoutFrame(text), Cut.PROMPT, printable);
  }

  /** The ways to read an output, from the most literal on. */
  List<String> readingsOf(String text, Printable printable) {
    String inside = withoutFrame(text);
    return Stream.concat(
            Stream.of(text, inside),
            words.keySet().stream()
                .sorted(Comparator.reverseOrder())
                .map(way -> cut(inside, way, printable)))
        .distinct()
        .toList();
  }

  /** A prompt may have a word that is new, such as the name of a type. */
  private String cut(String text, Cut way, Printable printable) {
    Set<String> known = words.getOrDefault(way, Set.of());
    if (known.isEmpty()) {
      return text;
    }
    return byLine(
        text,
        line -> {
          Set<String> own = printable.ownWordsOf(line);
          // The label in `Matrix[1, 2]` may be a keyword of the program too.
          own = own.isEmpty() ? printable.foreignWordsOf(line) : own;
          boolean isAside =
              !own.isEmpty() && 2 * own.stream().filter(known::contains).count() >= own.size();
          return isAside && !printable.hasAlarm(line) ? way.from(line, printable) : line;
        });
  }

  /** The text less every word that the program cannot print, known or not. */
  static String cutAll(String text, Cut way, Printable printable) {
    return byLine(
        text, line -> printable.foreignWordsOf(line).isEmpty() ? line : way.from(line, printable));
  }

  private static String byLine(String text, UnaryOperator<String> change) {
    return Stream.of(text.split("\n", -1)).map(change).collect(Collectors.joining("\n"));
  }
}
