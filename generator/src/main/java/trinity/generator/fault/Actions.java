package trinity.generator.fault;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/**
 * Makes a defect from the lines of a sheet of faults. Each is a verb and one argument, or two with
 * {@code ⇒} between. {@code faults/common.txt} says what the verbs do.
 */
final class Actions {
  private final Profile profile;
  private final Stage stage;
  private final Defect defect = new Defect();

  private Actions(Profile profile, Stage stage) {
    this.profile = profile;
    this.stage = stage;
  }

  static Defect defectOf(Profile profile, Stage stage, List<String> lines) {
    Actions actions = new Actions(profile, stage);
    for (String line : lines) {
      String[] verb = line.split(" ", 2);
      String[] arguments = verb[1].split(" ⇒ ?", -1);
      actions.add(
          verb[0],
          Sheet.withBlanks(arguments[0]),
          Sheet.withBlanks(arguments[arguments.length - 1])
              .replaceFirst("^`$", Matcher.quoteReplacement(profile.valueOr("stray", "`"))));
    }
    return actions.defect;
  }

  private void add(String verb, String first, String second) {
    switch (verb) {
      case "text" -> replace(Reading::text, Pattern.compile(first), second);
      case "code" -> replace(Misreadings::codeOf, Pattern.compile(first), second);
      case "tokens" -> replaceTokens(Pattern.compile(first), second);
      case "swap" -> misread(reading -> Misreadings.swap(reading, first, second));
      case "supply" -> misread(reading -> Misreadings.supply(profile, reading, first));
      case "miss" -> miss(Pattern.compile(first));
      case "refuse" -> refuse(Pattern.compile(first));
      case "report" -> defect.errors.add(errors -> reported(errors, first));
      case "input" -> defect.input.add(input -> input.replaceAll(first, second));
      case "output" -> defect.output.add(output -> output.replaceAll(first, second));
      case "engine" ->
          defect.slips.add(EngineSlip.valueOf(first.toUpperCase(Locale.ROOT).replace('-', '_')));
      case "reverse" ->
          defect.operations.add(WrongOperations.only(first, WrongOperations::reversed));
      case "use" ->
          defect.operations.add(
              WrongOperations.only(first, node -> WrongOperations.replaced(node, second)));
      case "repeat" ->
          defect.operations.add(
              WrongOperations.only(
                  first, node -> WrongOperations.repeated(node, Integer.parseInt(second))));
      case "compute" ->
          defect.operations.add(WrongOperations.only(first, WrongOperations.computing(second)));
      default -> throw new IllegalArgumentException("no verb " + verb);
    }
  }

  private void replace(Function<Reading, String> searched, Pattern pattern, String replacement) {
    misread(
        reading ->
            Misreadings.replace(reading.text(), searched.apply(reading), pattern, replacement));
  }

  private void replaceTokens(Pattern pattern, String replacement) {
    misread(reading -> Misreadings.replaceTokens(reading, pattern, replacement));
  }

  /**
   * A stage's fault cannot touch a program that never gets there, nor make an earlier stage fail.
   */
  private void misread(Function<Reading, String> misreading) {
    defect.misreadings.add(
        reading -> {
          String text = reaches(reading) ? misreading.apply(reading) : reading.text();
          if (text.equals(reading.text())) {
            return text;
          }
          Reading misread = profile.read(text, stage);
          // A syntax error that is only moved along would pass for one that the fault had made.
          boolean staysWrong = stage == Stage.PARSE && !reading.isValid() && !misread.isValid();
          return reaches(misread) && !staysWrong ? text : reading.text();
        });
  }

  private boolean reaches(Reading reading) {
    Stage failed = reading.failedStage();
    return failed == null || failed.compareTo(stage) >= 0;
  }

  private void miss(Pattern pattern) {
    BiPredicate<String, Diagnostic> isMissed =
        (text, error) ->
            pattern.matcher(Descriptions.of(error, profile.read(text, Stage.PARSE))).find();
    defect.misreadings.add(
        reading -> Misreadings.skip(reading, error -> isMissed.test(reading.text(), error)));
    defect.missedErrors.add(isMissed);
    defect.operations.add(
        node ->
            WrongOperations.unchecked(
                node,
                abort -> pattern.matcher(Descriptions.of(abort, node.operation().label())).find()));
  }

  private void refuse(Pattern pattern) {
    BiPredicate<Node, Integer> matches =
        (node, children) -> pattern.matcher(Descriptions.of(node, children)).find();
    Function<Reading, List<Node>> refused =
        reading ->
            reading.nodes().stream()
                .filter(node -> matches.test(node, node.children().size()))
                .limit(1)
                .toList();
    if (stage == Stage.PARSE) {
      // No construct starts with this token, so the parser stops there.
      misread(
          reading -> {
            StringBuilder text = new StringBuilder(reading.text());
            refused
                .apply(reading)
                .forEach(
                    node ->
                        text.insert(
                            stopIn(node, matches), profile.valueOr("nonsense", ": :") + " "));
            return text.toString();
          });
    } else {
      defect.falseErrors.add(
          reading -> refused.apply(reading).stream().map(Actions::typeError).toList());
    }
  }

  /** A parser that takes one instruction to a block stops at the second, and not at the block. */
  private static int stopIn(Node node, BiPredicate<Node, Integer> matches) {
    int children = 0;
    while (!matches.test(node, children)) {
      children++;
    }
    return (children == 0 ? node : node.children().get(children - 1)).span().start();
  }

  private static Diagnostic typeError(Node node) {
    Node part = node.children().isEmpty() ? node : node.children().get(0);
    return Diagnostic.of(CommonCode.WRONG_OPERANDS, node, Text.verbatim("the types do not fit"))
        .withFact("operator", node.outline().attribute("operator"))
        .withFact("operand", requireNonNullElse(part.outline().type(), "?"));
  }

  private static List<Diagnostic> reported(List<Diagnostic> errors, String which) {
    return errors.size() < 2
        ? errors
        : List.of(errors.get(which.equals("first") ? 0 : errors.size() - 1));
  }
}
