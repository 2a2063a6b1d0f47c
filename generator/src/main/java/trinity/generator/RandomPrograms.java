package trinity.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.generator.derived.DerivedSheets;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.LanguageFile;

/**
 * Writes random programs that are well typed and that end, from a file of rules. A rule is {@code
 * name = text}, where {@code «name»} in the text stands for one of that name's rules. Once a
 * program is deep enough, only rules written {@code name . text} are chosen.
 */
public final class RandomPrograms {
  private static final Pattern HOLE = Pattern.compile("«(\\w+)»");

  private final Map<String, List<String>> anyRules = new HashMap<>();
  private final Map<String, List<String>> endingRules = new HashMap<>();
  private final int depth;

  /** Takes the rules, and the depth after which only those that end are chosen. */
  public RandomPrograms(List<String> lines, int depth) {
    this.depth = depth;
    for (String line : lines) {
      String[] rule = line.split(" ", 3);
      anyRules.computeIfAbsent(rule[0], name -> new ArrayList<>()).add(rule[2]);
      if (rule[1].equals(".")) {
        endingRules.computeIfAbsent(rule[0], name -> new ArrayList<>()).add(rule[2]);
      }
    }
  }

  /** Drafts of short programs, which ask only what the language's handouts say. */
  public static RandomPrograms forStudents(AnyLanguage language) {
    return language instanceof LanguageFile file
        ? DerivedSheets.of(file).randomPrograms()
        : new RandomPrograms(Sheet.lines(language + "/random.txt"), 4);
  }

  /** Long programs with extreme values, which strain the toolkit's own engines. */
  public static RandomPrograms forEngines(AnyLanguage language) {
    return new RandomPrograms(Sheet.lines(language + "/stress.txt"), 7);
  }

  /** A program on one line. */
  public String program(long seed) {
    return fill("«program»", Seeds.random(seed));
  }

  /** Fills the holes of any text. */
  public String fill(String text, Random random) {
    return fill(text, random, depth);
  }

  private String fill(String text, Random random, int depthLeft) {
    Map<String, List<String>> rules = depthLeft > 0 ? anyRules : endingRules;
    return HOLE.matcher(text)
        .replaceAll(
            hole -> {
              List<String> choices = rules.get(hole.group(1));
              if (choices == null) {
                throw new IllegalStateException("no rule ends " + hole.group());
              }
              return Matcher.quoteReplacement(
                  fill(Seeds.pick(choices, random), random, depthLeft - 1));
            });
  }
}
