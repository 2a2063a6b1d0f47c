package trinity.testsuite;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.toolkit.Language;

/**
 * Writes random programs that are well typed and that end, from the rules in {@code
 * generators/LANGUAGE.txt}. A rule is {@code name = text}, where {@code «name»} in the text stands
 * for one of that name's rules. Once a program is deep enough, only rules written {@code name .
 * text} are chosen.
 */
final class Generator {
  /**
   * How many seeds a property tries, as a multiple of its usual number. {@code make fuzz} raises
   * it.
   */
  static final int EFFORT = Integer.getInteger("trinity.effort", 1);

  private static final Pattern HOLE = Pattern.compile("«(\\w+)»");
  private static final int DEPTH = 7;

  private final Map<String, List<String>> anyRules = new HashMap<>();
  private final Map<String, List<String>> endingRules = new HashMap<>();

  Generator(Language language) {
    try {
      for (String line : Files.readAllLines(Path.of("generators", language + ".txt"))) {
        if (!line.isBlank() && !line.startsWith("#")) {
          String[] rule = line.split(" ", 3);
          anyRules.computeIfAbsent(rule[0], name -> new ArrayList<>()).add(rule[2]);
          if (rule[1].equals(".")) {
            endingRules.computeIfAbsent(rule[0], name -> new ArrayList<>()).add(rule[2]);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String program(long seed) {
    return expand("program", new SplittableRandom(seed), DEPTH);
  }

  private String expand(String name, SplittableRandom random, int depth) {
    List<String> rules = (depth > 0 ? anyRules : endingRules).get(name);
    return HOLE.matcher(rules.get(random.nextInt(rules.size())))
        .replaceAll(hole -> Matcher.quoteReplacement(expand(hole.group(1), random, depth - 1)));
  }
}
