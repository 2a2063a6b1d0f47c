package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.RandomPrograms;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/**
 * The cases that follow a language's handouts rule by rule, from its sheet for the stage. A section
 * is a topic, and an entry a valid case, written with these signs:
 *
 * <ul>
 *   <li>{@code ⟦right¦wrong¦wrong⟧}: each wrong choice makes one more case, with that one mistake;
 *   <li>{@code ‹a · b›}: instructions that show the values of these expressions;
 *   <li>{@code «name»}: one of that name's rules for random programs;
 *   <li>{@code ⇐}: what follows is the input.
 * </ul>
 */
final class WrittenCases {
  private static final Pattern CHOICE = Pattern.compile("⟦(.*?)⟧");
  private static final Pattern SHOWN = Pattern.compile("‹(.*?)›");

  private final Profile profile;
  private final Samples samples;
  private final Random random;
  private final RandomPrograms rules;

  WrittenCases(Profile profile, Samples samples, Random random) {
    this.profile = profile;
    this.samples = samples;
    this.random = random;
    this.rules = RandomPrograms.forStudents(profile.language());
  }

  /** Adds the stage's cases, and gives the valid ones. A translation is tested by running it. */
  List<Samples.Valid> add(Stage stage) {
    String file = (stage == Stage.TRANSLATE ? Stage.RUN : stage) + ".txt";
    List<Samples.Valid> added = new ArrayList<>();
    for (Sheet.Entry entry : Sheet.read(profile.language() + "/" + file).entries()) {
      String text = rules.fill(entry.value().replace('\n', ' '), random);
      Samples.Valid valid = samples.add(entry.section(), entry.key(), draft(text));
      for (MatchResult choice : CHOICE.matcher(text).results().toList()) {
        String[] options = choice.group(1).split("¦", -1);
        for (int i = 1; i < options.length; i++) {
          valid.spoil(
              draft(text.substring(0, choice.start()) + options[i] + text.substring(choice.end())),
              true);
        }
      }
      added.add(valid);
    }
    return added;
  }

  /** Takes the right option of each choice that is left. */
  private Program draft(String text) {
    String chosen =
        CHOICE
            .matcher(text)
            .replaceAll(choice -> Matcher.quoteReplacement(choice.group(1).split("¦", -1)[0]));
    String[] parts =
        SHOWN.matcher(chosen).replaceAll(list -> shown(list.group(1))).split(" ⇐ ?", -1);
    return new Program(
        Sheet.withBlanks(parts[0]), parts.length == 1 ? "" : Sheet.withBlanks(parts[1]));
  }

  private String shown(String expressions) {
    return Matcher.quoteReplacement(
        profile.sequence(
            Arrays.stream(expressions.split(" · ", -1))
                .map(expression -> profile.fill("show", expression))
                .toList()));
  }
}
