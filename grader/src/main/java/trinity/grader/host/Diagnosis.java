package trinity.grader.host;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.run.Shortage;
import trinity.grader.verdict.Texts;

/**
 * Why a build or a command fails, and what to do.
 *
 * @param mayBeTheMachine whether installing something may cure it
 */
public record Diagnosis(String cause, String remedy, boolean mayBeTheMachine) {
  private static final int SEARCHED = 1 << 16;
  private static final int LONGEST_CAUSE = 300;

  /** How shells, {@code env}, {@code make} and version managers say that a program is missing. */
  private static final List<Pattern> NOT_FOUND =
      List.of(
          Pattern.compile("(?m)([^\\s:]++): (?:bad interpreter|command not found)"),
          Pattern.compile("(?m)^\\S++ (?:line )?[0-9]++: (?:exec: )?([^:\\n]++): not found$"),
          Pattern.compile(
              "(?m)^\\S++ line [0-9]++: ([^:\\n]++): (?:cannot execute: req|No such f)"),
          Pattern.compile(
              "(?m)^(?:\\S*env|make\\S*): ['‘]?([^\\s:'’]++)['’]?: No such file or dir"));

  private static final Pattern NETWORK =
      Pattern.compile(
          "Could not (?:resolve host|transfer artifact)|failure in name resolution"
              + "|Network is unreachable");
  private static final Pattern ERROR = Pattern.compile("(?im)^(?!make\\b).*\\berror ?[:\\[].*+");
  private static final Pattern MAKE_ERROR = Pattern.compile("(?m)^.*\\*\\*\\* (?!\\[).*+");

  public Diagnosis {
    cause = cause.strip().replaceAll("\\s+", " ").replaceFirst("[.:]$", "");
    if (cause.codePointCount(0, cause.length()) > LONGEST_CAUSE) {
      cause = cause.substring(0, cause.offsetByCodePoints(0, LONGEST_CAUSE)) + "...";
    }
  }

  /** A mistake in a team's source, in the words of its compiler. */
  static Diagnosis inSource(String error) {
    return new Diagnosis(error, "correct that and hand it in again", false);
  }

  /** A library that is not installed, unless it is a file that the team left out. */
  static Diagnosis noLibrary(String host, String library, String install) {
    return new Diagnosis(host + " cannot find " + Wording.quote(library), install, true);
  }

  /** Whether it is such a library, and the submission has a file of that name after all. */
  public boolean missesFileOf(Sources sources) {
    return sources.all().stream()
        .anyMatch(file -> cause.endsWith(" cannot find " + Wording.quote(Sources.stem(file))));
  }

  /** The cause and the remedy, on one line. */
  public String text() {
    return cause + "; " + remedy;
  }

  /** The missing tool or library, or the compiler's first error, that some output shows. */
  public static @Nullable Diagnosis of(String output, Sources sources) {
    String text = searched(output);
    if (Shortage.isFullDiskClaimedIn(text)) {
      return new Diagnosis("the disk is full", "free some space, or set TMPDIR", true);
    } else if (NETWORK.matcher(text).find()) {
      return new Diagnosis(
          "it needs the network", "install its libraries first, or give another `build`", true);
    }
    for (Pattern pattern : NOT_FOUND) {
      Matcher matcher = pattern.matcher(text);
      if (matcher.find()) {
        return notFound(matcher.group(1), sources);
      }
    }
    for (HostLanguage host : HostLanguage.all()) {
      Diagnosis known = host.diagnose(text);
      if (known != null) {
        return known;
      }
    }
    return null;
  }

  /** A build runs only tools, so any line that speaks of an error is one. */
  public static @Nullable Diagnosis ofBuild(String output, Sources sources) {
    Diagnosis known = of(output, sources);
    for (Pattern pattern : List.of(ERROR, MAKE_ERROR)) {
      Matcher matcher = pattern.matcher(searched(output));
      if (known == null && matcher.find()) {
        known =
            matcher.group().contains("no makefile found")
                ? new Diagnosis("there is no Makefile", "add one, or give no `build`", false)
                : inSource(matcher.group());
      }
    }
    return known;
  }

  /** Short lines bound the cost of every pattern. */
  private static String searched(String output) {
    return Texts.withoutColours(Texts.abridge(output, SEARCHED))
        .replaceAll("(?m)^(.{500}).++", "$1");
  }

  private static Diagnosis notFound(String program, Sources sources) {
    String file = program.replaceFirst("^\\./", "");
    if (program.contains("/") && sources.all().contains(file)) {
      // The system blames a script for the lack of its interpreter.
      String line = sources.text(file).lines().findFirst().orElse("");
      return line.startsWith("#!")
          ? new Diagnosis(
              Wording.quote(file) + " starts with " + Wording.quote(line) + ", which is not there",
              "name the interpreter in `command`, or give no `command`",
              true)
          : new Diagnosis(
              Wording.quote(file) + " was compiled for another system", "build it again", true);
    } else if (program.contains("/") && !program.startsWith("/")) {
      return new Diagnosis(
          "the submission has no " + Wording.quote(program),
          "its build must make that file, or `command` must name another",
          true);
    }
    return new Diagnosis(
        Wording.quote(program) + " is not installed", howToInstall(Sources.name(program)), true);
  }

  private static String howToInstall(String tool) {
    for (HostLanguage host : HostLanguage.all()) {
      for (Map.Entry<String, String> entry : host.packages().entrySet()) {
        if (tool.matches(entry.getKey())) {
          return "install the package `" + entry.getValue() + "`, or put it on PATH";
        }
      }
    }
    return "install it, or put it on PATH";
  }
}
