package trinity.grader.interview.trees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.lexer.Token;

/**
 * Asks a parser for each construct and each operator. Where it refuses the script's program, a case
 * that it accepts takes its place, with its leaves renamed so that they all differ.
 */
final class TreeProbes {
  private static final List<String> SHAPES =
      List.of("zqa «» zqb", "«» zqa", "zqa «»", "«»(zqa)", "«»");

  private static final int MOST_FRAMES_FROM_CASES = 4;
  private static final int MOST_PROBES_FROM_CASES = 30;

  private final Interview interview;
  private final List<Sample> answers = new ArrayList<>();
  private final Map<Construct, Sample> ofOperators = new LinkedHashMap<>();

  TreeProbes(Interview interview) throws IOException, InterruptedException {
    this.interview = interview;
    answers.addAll(interview.askValid(interview.script().list("trees")));
    askOperators();
    askCases();
  }

  /** The answers to all the probes that the team accepts. */
  List<Sample> answers() {
    return answers;
  }

  /** Those that have one operator, or one fixed literal, and nothing else. */
  Map<Construct, Sample> ofOperators() {
    return ofOperators;
  }

  private void askOperators() throws IOException, InterruptedException {
    Map<Construct, String> expressions = expressions();
    List<String> frames = acceptedFrames(expressions.values().stream().limit(2).toList());
    for (Map.Entry<Construct, String> operator : expressions.entrySet()) {
      // A grammar may have types built in, and take an operator only between literals.
      String ofNumbers = operator.getValue().replace("zqa", "7001").replace("zqb", "7002");
      Stream<String> programs =
          Stream.concat(
              frames.stream().map(frame -> Script.fill(frame, operator.getValue())),
              frames.stream().limit(1).map(frame -> Script.fill(frame, ofNumbers)));
      for (String program : programs.toList()) {
        Sample sample = ofOperators.containsKey(operator.getKey()) ? null : askIfValid(program);
        if (sample != null) {
          ofOperators.put(operator.getKey(), sample);
          answers.add(sample);
        }
      }
    }
  }

  private @Nullable Sample askIfValid(String program) throws IOException, InterruptedException {
    return interview.rightAnswer(program, "").failed() == null
        ? interview.askValid(program, "")
        : null;
  }

  /** An expression for each way in which a token can be an operator or a literal. */
  private Map<Construct, String> expressions() {
    Script script = interview.script();
    Map<Construct, String> expressions = new LinkedHashMap<>();
    if (script.list("expression").isEmpty()) {
      return expressions;
    }
    String frame = script.list("expression").get(0);
    List<Construct> ofFrame = symbolsOf(interview.rightAnswer(Script.fill(frame, "zqa"), ""));
    List<String> spellings = new ArrayList<>(script.spellings());
    spellings.addAll(script.list("spellings"));
    for (String shape : SHAPES) {
      for (String spelling : spellings) {
        String expression = Script.fill(shape, spelling);
        List<Construct> symbols =
            symbolsOf(interview.rightAnswer(Script.fill(frame, expression), "")).stream()
                .filter(symbol -> !ofFrame.contains(symbol))
                .toList();
        if (symbols.size() == 1) {
          expressions.putIfAbsent(symbols.get(0), expression);
        }
      }
    }
    return expressions;
  }

  /** The first two programs with a hole in which the team takes an expression, and shows it. */
  private List<String> acceptedFrames(List<String> trials)
      throws IOException, InterruptedException {
    List<String> candidates = new ArrayList<>(interview.script().list("expression"));
    interview.acceptedCases().stream()
        .filter(each -> symbolsOf(each.right()).isEmpty())
        .map(each -> renamed(each.right()))
        .filter(program -> program.contains(Script.NUMBER_PREFIX))
        .limit(MOST_FRAMES_FROM_CASES)
        .forEach(program -> candidates.addAll(withHoles(program)));
    List<String> frames = new ArrayList<>();
    for (String frame : candidates) {
      for (String expression : Stream.concat(trials.stream(), Stream.of("7001")).toList()) {
        Sample sample =
            frames.size() == 2 || frames.contains(frame)
                ? null
                : askIfValid(Script.fill(frame, expression));
        if (sample != null && sample.reply().both().matches("(?s).*(?:zqa|7001)(?![a-z0-9]).*")) {
          frames.add(frame);
        }
      }
    }
    return frames;
  }

  /** The program with a hole for its first number, and with one for its last. */
  private static List<String> withHoles(String program) {
    String number = Script.NUMBER_PREFIX + "[0-9]+";
    return List.of(
        program.replaceFirst(number, Script.HOLE),
        program.replaceFirst("(?s)(.*)\\b" + number, "$1" + Script.HOLE));
  }

  /** Asks the shortest accepted case that has each construct which no accepted probe has. */
  private void askCases() throws IOException, InterruptedException {
    Set<List<Construct>> covered = new HashSet<>();
    answers.forEach(sample -> covered.addAll(onceAndTwice(sample.right())));
    int asked = 0;
    for (Sample each : interview.acceptedCases()) {
      if (asked < MOST_PROBES_FROM_CASES && covered.addAll(onceAndTwice(each.right()))) {
        asked++;
        Optional.ofNullable(askIfValid(renamed(each.right()))).ifPresent(answers::add);
      }
    }
  }

  /** Only a construct that comes twice tells its label from a heading that is printed once. */
  private static List<List<Construct>> onceAndTwice(RightAnswer right) {
    Set<Construct> seen = new HashSet<>();
    return TreeEvent.of(right, new PartOrder(), true).stream()
        .filter(
            event -> event.sort() != TreeEvent.Sort.BETWEEN && event.sort() != TreeEvent.Sort.CLOSE)
        .map(
            event -> {
              Construct construct = event.construct();
              boolean isSecond =
                  event.sort() == TreeEvent.Sort.OPEN
                      && !event.isSymbol()
                      && construct.role().isEmpty()
                      && !seen.add(construct);
              return isSecond ? List.of(construct, construct) : List.of(construct);
            })
        .toList();
  }

  static List<Construct> constructsOf(RightAnswer right) {
    return right.failed() != null
        ? List.of()
        : TreeEvent.of(right, new PartOrder(), true).stream()
            .map(TreeEvent::construct)
            .distinct()
            .toList();
  }

  private static List<Construct> symbolsOf(RightAnswer right) {
    return constructsOf(right).stream().filter(Construct::isSymbol).toList();
  }

  /** The program with a leaf of the interview's own for each name, number and string. */
  private static String renamed(RightAnswer right) {
    StringBuilder program = new StringBuilder();
    int copied = 0;
    int count = 0;
    for (Token token : right.tokens()) {
      String name = Script.NAME_PREFIX + (char) ('a' + count / 26 % 26) + (char) ('a' + count % 26);
      String text =
          switch (token.kind().role()) {
            case NAME -> name;
            case NUMBER -> Script.NUMBER_PREFIX + (10 + count);
            case STRING -> token.text().startsWith("\"") ? '"' + name + '"' : token.text();
            default -> token.text();
          };
      count += text.equals(token.text()) ? 0 : 1;
      program.append(right.source().text(), copied, token.start()).append(text);
      copied = token.end();
    }
    return program.toString();
  }
}
