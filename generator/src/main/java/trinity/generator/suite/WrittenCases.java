package trinity.generator.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.RandomPrograms;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/**
 * The cases that follow a language's handouts rule by rule, from its sheet for the stage. A section
 * is a {@link Topic}, and an entry a valid case, written with the signs of {@link Surroundings} and
 * with these:
 *
 * <ul>
 *   <li>{@code one ∥ two}: several cases of one name;
 *   <li>{@code ⟦right¦wrong¦wrong⟧}: each wrong choice makes one more case, with that one mistake;
 *   <li>{@code «name»}: one of that name's rules for random programs;
 *   <li>{@code ␃}: the file ends here, with no line end;
 *   <li>{@code ⇐}: what follows is the input.
 * </ul>
 */
final class WrittenCases {
  private static final Pattern CHOICE = Pattern.compile("⟦(.*?)⟧");

  private final Profile profile;
  private final Stage stage;
  private final Samples samples;
  private final Random random;
  private final RandomPrograms rules;

  WrittenCases(Profile profile, Stage stage, Samples samples, Random random) {
    this.stage = stage;
    this.profile = profile;
    this.samples = samples;
    this.random = random;
    this.rules = RandomPrograms.forStudents(profile.language());
  }

  /** Adds the stage's cases, and gives the valid ones. A translation gets those of a run too. */
  List<Samples.Valid> add() {
    List<Samples.Valid> added = new ArrayList<>();
    for (Stage sheet : stage == Stage.TRANSLATE ? List.of(Stage.RUN, stage) : List.of(stage)) {
      for (Sheet.Entry entry : Sheet.of(profile.language(), sheet.toString()).entries()) {
        if (!entry.key().equals(Topic.NEEDS)) {
          Stream.of(rules.fill(entry.value().replace('\n', ' '), random).split(" ∥ ", -1))
              .forEach(text -> added.add(add(entry, text)));
        }
      }
    }
    return added;
  }

  private Samples.Valid add(Sheet.Entry entry, String text) {
    Samples.Valid valid = samples.add(entry.section(), entry.key(), draft(text), true);
    for (MatchResult choice : CHOICE.matcher(text).results().toList()) {
      String[] options = choice.group(1).split("¦", -1);
      for (int i = 1; i < options.length; i++) {
        valid.spoil(
            draft(text.substring(0, choice.start()) + options[i] + text.substring(choice.end())),
            true);
      }
    }
    return valid;
  }

  /** Takes the right option of each choice that is left. */
  private Program draft(String text) {
    String[] parts =
        CHOICE
            .matcher(text)
            .replaceAll(choice -> Matcher.quoteReplacement(choice.group(1).split("¦", -1)[0]))
            .split(" ⇐ ?", -1);
    String program = Sheet.withBlanks(parts[0]);
    // The layout ends the last line of any program but a lexer's.
    boolean needsEnd = stage == Stage.LEX && !program.isEmpty() && !program.matches("(?s).*[\n␃]");
    return new Program(
        program.replace("␃", "") + (needsEnd ? "\n" : ""),
        parts.length == 1 ? "" : Sheet.withBlanks(parts[1]));
  }
}
