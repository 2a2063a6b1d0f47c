package trinity.generator.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.generator.Profile;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/**
 * The ways to make a whole program of a draft, which leaves open what it does not test:
 *
 * <ul>
 *   <li>{@code ①} to {@code ④}: any simple instructions, from the profile's {@code instructions};
 *   <li>{@code ‹a · b›}: these expressions in any of its {@code places}, or, in a program that is
 *       run, in any of its {@code shows}.
 * </ul>
 */
final class Surroundings {
  static final Pattern EXPRESSIONS = Pattern.compile("‹(.*?)›");
  static final String BETWEEN = " · ";
  private static final Pattern INSTRUCTION = Pattern.compile("[①-④]");

  private final Profile profile;
  private final Stage stage;

  Surroundings(Profile profile, Stage stage) {
    this.profile = profile;
    this.stage = stage;
  }

  /** Each finishes the draft, and its twins with a mistake, in the same way. */
  List<UnaryOperator<String>> of(String draft) {
    if (stage == Stage.LEX) {
      return List.of(UnaryOperator.identity());
    }
    List<UnaryOperator<String>> ways = new ArrayList<>();
    for (UnaryOperator<String> instructions : instructionsFor(draft)) {
      for (UnaryOperator<String> places : placesFor(instructions.apply(draft))) {
        UnaryOperator<String> filled = text -> places.apply(instructions.apply(text));
        boolean isWhole = profile.read(filled.apply(draft), Stage.PARSE).isValid();
        ways.add(isWhole ? filled : text -> profile.fill("program", filled.apply(text)));
      }
    }
    return ways;
  }

  private List<UnaryOperator<String>> instructionsFor(String draft) {
    return INSTRUCTION.matcher(draft).find()
        ? profile.section("instructions").stream().map(Surroundings::numbering).toList()
        : List.of(UnaryOperator.identity());
  }

  private List<UnaryOperator<String>> placesFor(String draft) {
    if (!EXPRESSIONS.matcher(draft).find()) {
      return List.of(UnaryOperator.identity());
    } else if (stage == Stage.TRANSLATE) {
      return List.of(new FinalState(profile, draft));
    }
    return profile.section(stage == Stage.RUN ? "shows" : "places").stream()
        .map(this::placing)
        .toList();
  }

  /** Each instruction gets its own number, so that a wrong order shows. */
  private static UnaryOperator<String> numbering(Sheet.Entry form) {
    return text ->
        INSTRUCTION
            .matcher(text)
            .replaceAll(
                sign -> {
                  String number = String.valueOf(sign.group().charAt(0) - '①' + 1);
                  return Matcher.quoteReplacement(form.value().replace("…", number));
                });
  }

  /** A form with two holes says what stands between expressions. Any other is repeated. */
  private UnaryOperator<String> placing(Sheet.Entry form) {
    String[] pieces = form.value().split("…", -1);
    String last = pieces[pieces.length - 1];
    String between = pieces.length > 2 ? pieces[1] : profile.sequence(List.of(last, pieces[0]));
    return text ->
        EXPRESSIONS
            .matcher(text)
            .replaceAll(
                list ->
                    Matcher.quoteReplacement(
                        pieces[0] + list.group(1).replace(BETWEEN, between) + last));
  }
}
