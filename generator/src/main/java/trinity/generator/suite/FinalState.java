package trinity.generator.suite;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.generator.Profile;
import trinity.toolkit.Stage;

/**
 * Shows the expressions of a GCL draft in the final state, so that a translator needs no {@code
 * print}: {@code ‹1 < 2›} becomes {@code bool z; z := 1 < 2}.
 */
final class FinalState implements UnaryOperator<String> {
  /** Variables that are shown at the very end are in the state already. */
  private static final Pattern LAST_VARIABLES = Pattern.compile("; ‹[A-Za-z]\\w*( · \\w+)*›$");

  private static final List<String> RESULTS = List.of("z", "w", "v", "u");

  private final Profile profile;
  private final boolean dropsLastVariables;
  private final List<String> types;

  FinalState(Profile profile, String draft) {
    this.profile = profile;
    String shorter = LAST_VARIABLES.matcher(draft).replaceFirst("");
    // In `int a; ‹a›` nothing would be left to run.
    dropsLastVariables = profile.read(printing(shorter), Stage.PARSE).isValid();
    types =
        profile.read(printing(dropsLastVariables ? shorter : draft), Stage.CHECK).nodes().stream()
            .filter(node -> node.kind().equals("Print"))
            .map(print -> String.valueOf(print.children().get(0).outline().type()))
            .toList();
  }

  @Override
  public String apply(String draft) {
    List<String> parts = new ArrayList<>();
    IntStream.range(0, types.size())
        .forEach(i -> parts.add(types.get(i) + " " + RESULTS.get(i) + ";"));
    Iterator<String> results = RESULTS.iterator();
    parts.add(
        replaced(
            dropsLastVariables ? LAST_VARIABLES.matcher(draft).replaceFirst("") : draft,
            expression -> results.next() + " := " + expression));
    return String.join(" ", parts);
  }

  private String printing(String draft) {
    return profile.fill("program", replaced(draft, expression -> profile.fill("use", expression)));
  }

  private String replaced(String draft, UnaryOperator<String> instruction) {
    return Surroundings.EXPRESSIONS
        .matcher(draft)
        .replaceAll(
            list ->
                Matcher.quoteReplacement(
                    profile.sequence(
                        Stream.of(list.group(1).split(Surroundings.BETWEEN, -1))
                            .map(instruction)
                            .toList())));
  }
}
