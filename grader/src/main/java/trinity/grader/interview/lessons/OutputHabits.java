package trinity.grader.interview.lessons;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.Printable;
import trinity.grader.reference.Values;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/** How one team prints a program's output, and whether an answer has the right one. */
final class OutputHabits {
  /** What one answer shows may be an accident. */
  private static final int FEWEST_FOR_A_HABIT = 2;

  private static final double NEARLY_ALL = 0.9;

  private final OutputMatch match;
  private final Asides asides;
  private final boolean joinsNumbers;

  /** Takes the answers to valid programs that announce no error. */
  OutputHabits(List<Response> lessons, double tolerance, boolean draws) {
    match = new OutputMatch(new Numerals(tolerance, decimalsIn(lessons)), draws);
    Set<String> own = Response.sharedBy(lessons, NEARLY_ALL, Response::ownWords);
    List<String> frame =
        Asides.frameOf(lessons.stream().map(each -> each.answer().out()).toList(), NEARLY_ALL)
            .stream()
            .filter(line -> !own.isEmpty() && Asides.isFrameLine(line, own))
            .toList();
    Asides framed = new Asides(frame, Map.of());
    List<Response> unexplained =
        lessons.stream()
            .filter(each -> each.hasWorkToShow() && each.files().passed() && !isRight(each, framed))
            .toList();
    Map<Asides.Cut, Set<String>> words = new EnumMap<>(Asides.Cut.class);
    for (Asides.Cut way : Asides.Cut.values()) {
      Map<String, Long> counts =
          Response.countIn(
              unexplained.stream().filter(each -> isRightOnceCut(each, framed, way)).toList(),
              each -> each.printable().ownWordsOf(framed.withoutFrame(each.answer().out())));
      counts.values().removeIf(count -> count < FEWEST_FOR_A_HABIT);
      if (!counts.isEmpty()) {
        words.put(way, counts.keySet());
      }
    }
    asides = new Asides(frame, words);
    joinsNumbers =
        unexplained.stream().filter(each -> !isRight(each, asides) && isRightIfJoined(each)).count()
            >= FEWEST_FOR_A_HABIT;
  }

  /** Those that the team gives every number, if they are two or more; otherwise 0. */
  private static int decimalsIn(List<Response> lessons) {
    Pattern number = Pattern.compile("[0-9]++(?:\\.([0-9]++))?");
    List<Integer> counts =
        lessons.stream()
            .filter(each -> each.due().strip().matches("-?[0-9]+"))
            .flatMap(each -> number.matcher(each.answer().out()).results())
            .map(found -> found.group(1) == null ? 0 : found.group(1).length())
            .distinct()
            .toList();
    return counts.size() == 1 && counts.get(0) > 1 ? counts.get(0) : 0;
  }

  boolean hasBanner() {
    return !asides.frame().isEmpty();
  }

  /** The words of its prompts, labels and remarks. */
  List<String> asideWords() {
    return asides.words().values().stream().flatMap(Set::stream).distinct().sorted().toList();
  }

  private List<String> readingsOf(Response response) {
    return asides.readingsOf(response.answer().out(), response.printable());
  }

  private boolean isRight(Response response, String text) {
    return match.compare(response.due(), text, response.printable()) == null;
  }

  private boolean isRight(Response response, Asides known) {
    return known.readingsOf(response.answer().out(), response.printable()).stream()
        .anyMatch(text -> isRight(response, text));
  }

  private boolean isRightOnceCut(Response response, Asides known, Asides.Cut way) {
    return isRight(
        response,
        Asides.cutAll(known.withoutFrame(response.answer().out()), way, response.printable()));
  }

  private boolean isRightIfJoined(Response response) {
    String due = response.due();
    // Where the values agree as they stand, it is a drawing or a symbol that differs.
    return readingsOf(response).stream()
        .anyMatch(text -> OutputMatch.areAlikeJoined(due, text) && !match.hasValues(due, text));
  }

  /** Judges the output of a valid program. */
  Judgement judge(Response response) {
    String out = response.answer().out();
    Printable printable = response.printable();
    String golden =
        Asides.withoutFileNames(response.test().expectation().golden(), response.test());
    if (Texts.compare(golden, out) == null || isRight(response, asides)) {
      return Judgement.PASS;
    }
    List<String> readings = readingsOf(response);
    Difference difference =
        furthest(readings.stream().map(text -> match.compare(response.due(), text, printable)));
    if (isRightIfJoined(response)) {
      return joinsNumbers
          ? Judgement.PASS
          : unread(
              Text.of("the digits are right, but they are parted into other numbers"), difference);
    } else if (readings.stream().anyMatch(text -> isRight(response, unescaped(text)))) {
      Text reason = Text.of("an escape such as `\\n` is printed as it is written");
      return Judgement.unless(difference, reason).showing(Symptom.causedBy(reason.toString()));
    } else if (Stream.of(Asides.Cut.values()).anyMatch(way -> isRightOnceCut(response, asides, way))
        || match.isAmongAsides(response.due(), asides.withoutFrame(out), printable)) {
      return unread(
          Text.of("the right output is there, among words that may be the team's own"), difference);
    }
    return Judgement.unless(difference, difference.inWords());
  }

  private static String unescaped(String text) {
    return text.replaceAll("\\\\+[nt]", "\n");
  }

  private static Judgement unread(Text reason, Difference difference) {
    return new Judgement(Verdict.UNREAD, reason, difference, null);
  }

  /** Of equals the last, which has the fewest of the team's own words in it. */
  private static Difference furthest(Stream<@Nullable Difference> differences) {
    Comparator<Excerpt> byPlace =
        Comparator.comparing(Excerpt::atEnd)
            .thenComparingInt(Excerpt::line)
            .thenComparingInt(place -> place.before().length());
    return differences
        .filter(Objects::nonNull)
        .reduce((one, other) -> byPlace.compare(one.expected(), other.expected()) > 0 ? one : other)
        .orElseThrow();
  }

  /**
   * Judges the output of a program that fails: all that comes before the failure, and no more.
   *
   * @param possible all that the reference may have printed as output
   */
  Judgement judgeBeforeFailure(Response response, String possible) {
    String due = response.due();
    List<String> readings = readingsOf(response);
    Judgement ranOn = null;
    for (String text : readings) {
      Values.Match start = match.matchStart(due, text);
      if (start.difference() == null) {
        int end = Math.max(start.end(), match.matchStart(possible, text).end());
        int more = match.findOutput(text.substring(end), response);
        if (more < 0) {
          return Judgement.PASS;
        }
        Excerpt place = Excerpt.word(text, end + more);
        ranOn =
            Judgement.unless(
                new Difference(Excerpt.end(due), place),
                Text.of(
                    "the program must stop at its error, but the output has %s",
                    Wording.quote(place.markedLine().strip())));
      }
    }
    if (ranOn != null) {
      return ranOn;
    }
    Difference difference =
        furthest(readings.stream().map(text -> match.matchStart(due, text).difference()));
    return mayStartRightly(response)
        ? unread(Text.of("the right output may be there before the error"), difference)
        : Judgement.unless(difference, Text.of("before the error, %s", difference.inWords()));
  }

  private boolean mayStartRightly(Response response) {
    // What follows an alarm is the message, whose numbers are no output.
    String before =
        asides
            .withoutFrame(response.answer().out())
            .lines()
            .takeWhile(line -> !response.printable().hasAlarm(line))
            .collect(Collectors.joining("\n"));
    return Stream.of(Asides.Cut.values())
        .map(way -> Asides.cutAll(before, way, response.printable()))
        .anyMatch(
            text ->
                match.matchStart(response.due(), text).difference() == null
                    || OutputMatch.areAlikeJoined(response.due(), text));
  }
}
