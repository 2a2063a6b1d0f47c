package trinity.grader.interview.trees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.lexer.Token;

/** Takes the tree out of an answer, which may have a list of tokens before it. */
final class TreeText {
  private static final int MOST_LINES_OF_A_TOKEN = 5;

  private final boolean isOnStandardError;

  /** Where the list of tokens starts, and how many lines each takes; null if there is none. */
  private final @Nullable TokenLines tokens;

  /** Words that the team sets right after a leaf, with no blank, as in {@code zqaDONE}. */
  private final Set<String> gluedWords = new TreeSet<>();

  /**
   * A list of tokens.
   *
   * @param linesEach 0 if the whole list is one line
   */
  private record TokenLines(int first, int linesEach) {
    int end(RightAnswer right) {
      return first + Math.max(1, linesEach * right.tokens().size());
    }
  }

  TreeText(List<Sample> probes) {
    isOnStandardError =
        probes.stream().noneMatch(each -> hasLeaves(each.reply().out()))
            && probes.stream().anyMatch(each -> hasLeaves(each.reply().err()));
    // The probes of operators have one shape, which a tree may fit by chance. So they count once.
    Map<List<Integer>, Sample> shapes = new LinkedHashMap<>();
    probes.forEach(each -> shapes.putIfAbsent(leavesOf(each), each));
    List<Sample> telling =
        shapes.values().stream().filter(each -> leavesOf(each).size() > 1).toList();
    tokens =
        telling.stream()
            .map(this::tokenLinesOf)
            .filter(Objects::nonNull)
            .distinct()
            .filter(
                lines ->
                    2 * telling.stream().filter(each -> fits(lines, each)).count() > telling.size())
            .findFirst()
            .orElse(null);
    for (Sample probe : probes) {
      Set<String> names = probe.right().words();
      Matcher word =
          Pattern.compile("\\b(" + Script.NAME_PREFIX + "[a-z])(\\p{L}{2,})")
              .matcher(probe.reply().stream(isOnStandardError));
      word.results()
          .filter(each -> names.contains(each.group(1)) && !names.contains(each.group()))
          .forEach(each -> gluedWords.add(each.group(2)));
    }
  }

  static boolean hasLeaves(String text) {
    return Script.holdsAName(text) || text.contains(Script.NUMBER_PREFIX);
  }

  private static List<Integer> leavesOf(Sample probe) {
    List<Token> all = probe.right().tokens();
    return IntStream.range(0, all.size())
        .filter(at -> Script.isLeaf(all.get(at).text()))
        .boxed()
        .toList();
  }

  private List<String> linesOf(Sample sample) {
    return sample.reply().stream(isOnStandardError)
        .lines()
        .filter(line -> !line.isBlank())
        .toList();
  }

  /** Guesses from the line of the first leaf. */
  private @Nullable TokenLines tokenLinesOf(Sample probe) {
    int index = leavesOf(probe).get(0);
    String leaf = probe.right().tokens().get(index).text();
    List<String> lines = linesOf(probe);
    int line =
        IntStream.range(0, lines.size())
            .filter(at -> lines.get(at).contains(leaf))
            .findFirst()
            .orElse(-1);
    return IntStream.rangeClosed(0, MOST_LINES_OF_A_TOKEN)
        .mapToObj(each -> new TokenLines(line - each * index, each))
        .filter(guess -> guess.first() >= 0 && fits(guess, probe))
        .findFirst()
        .orElse(null);
  }

  /** Whether each leaf is on just the line where a list of all the tokens would have it. */
  private boolean fits(TokenLines list, Sample probe) {
    List<String> lines = linesOf(probe);
    List<Token> all = probe.right().tokens();
    boolean isListed =
        list.end(probe.right()) - Math.max(0, list.linesEach() - 1) <= lines.size()
            && leavesOf(probe).stream()
                .allMatch(
                    at ->
                        lines
                            .get(list.first() + list.linesEach() * at)
                            .contains(all.get(at).text()));
    // A whole tree may be on one line too, but then nothing repeats it.
    return isListed
        && (list.linesEach() > 0
            || hasLeaves(String.join("\n", lines.subList(list.first() + 1, lines.size()))));
  }

  boolean startsWithTokens() {
    return tokens != null;
  }

  Atoms of(Sample sample) {
    String text = sample.reply().stream(isOnStandardError);
    if (tokens != null) {
      int end = tokens.end(sample.right()) - Math.max(0, tokens.linesEach() - 1);
      text = linesOf(sample).stream().skip(end).collect(Collectors.joining("\n"));
    }
    for (String word : gluedWords) {
      text = text.replaceAll("(?<=\\w)" + word + "\\b", "\n" + word);
    }
    return new Atoms(text);
  }
}
