package trinity.grader.host;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.run.Shortage;
import trinity.grader.verdict.Texts;

/**
 * Why a build or a command fails, and what to do.
 *
 * @param mayBeTheMachine false only if the team's own source is plainly at fault
 * @param missing null unless the cause is a library that cannot be found
 */
public record Diagnosis(
    Text cause, Text remedy, boolean mayBeTheMachine, @Nullable Missing missing) {
  /** The libraries that a host language reported as missing. */
  public record Missing(HostLanguage host, List<String> libraries) {}

  private static final int SEARCHED = 1 << 16;
  private static final int LONGEST_CAUSE = 500;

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
  private static final Pattern PLACE = Pattern.compile("^\\S.*\\.\\w++:[0-9]");
  private static final Pattern TOOLKIT =
      Pattern.compile(
          "(?m)(?:: |/bin/)(?:trinity|gcl|lanscii|vecti): (?:Permission denied|(?:command )?not found)"
              + "|main class trinity\\.cli\\.Main");
  private static final Pattern MAKE_ERROR = Pattern.compile("(?m)^.*\\*\\*\\* (?!\\[).*+");

  public Diagnosis {
    cause = Texts.tidied(cause, Diagnosis::onOneLine);
  }

  public Diagnosis(Text cause, Text remedy, boolean mayBeTheMachine) {
    this(cause, remedy, mayBeTheMachine, null);
  }

  /** Takes the error as a tool printed it. */
  Diagnosis(String error, Text remedy, boolean mayBeTheMachine) {
    this(Text.verbatim(error), remedy, mayBeTheMachine);
  }

  private static String onOneLine(String cause) {
    String line = cause.strip().replaceAll("\\s+", " ").replaceFirst("[.:]$", "");
    return line.codePointCount(0, line.length()) > LONGEST_CAUSE
        ? line.substring(0, line.offsetByCodePoints(0, LONGEST_CAUSE)) + "..."
        : line;
  }

  /** A compiler's error, which starts with its file. It is the team's if the team wrote that. */
  static Diagnosis inSource(String error) {
    if (error.matches("(?s)(?:\\S*/)?" + Pattern.quote(Shell.OUTPUT + "/") + ".*")) {
      return new Diagnosis(
          error, Text.of("that is generated code, so the version of a tool may be at fault"), true);
    }
    return error.startsWith("/")
        ? new Diagnosis(
            error, Text.of("that file is this machine's, so try another version of it"), true)
        : new Diagnosis(error, Text.of("correct that and hand it in again"), false);
  }

  /** An error that the team may not have met at home. */
  static Diagnosis byVersion(String error, String tool) {
    return new Diagnosis(error, Text.of("it may work with another version of %s", tool), true);
  }

  /** Libraries that are not installed, unless they are files that the team left out. */
  static Diagnosis noLibraries(
      HostLanguage host, Object tool, List<String> libraries, Text install) {
    return new Diagnosis(
        Text.of("%s cannot find %s", tool, quoted(libraries)),
        install,
        true,
        new Missing(host, libraries));
  }

  static Text installing(List<String> packages) {
    return Text.plural(
        packages.size(), "install the package %s", "install the packages %s", quoted(packages));
  }

  private static String quoted(List<String> names) {
    return names.stream().map(Wording::quote).collect(Collectors.joining(", "));
  }

  /** Whether it is such a library, and the submission has a file of that name after all. */
  public boolean missesFileOf(Sources sources) {
    // Only these look for a file as they run, so that another way to start them may find it.
    return missing != null
        && (missing.host() instanceof Python || missing.host() instanceof Ruby)
        && sources.hasPart(Sources.stem(missing.libraries().get(0)));
  }

  /** With every other library that is missing, so that one installation is enough. */
  public Diagnosis inFull(Sources sources, Tools tools) throws IOException, InterruptedException {
    if (missing == null) {
      return this;
    }
    return missesFileOf(sources)
        ? new Diagnosis(
            cause,
            Text.of("the submission has a file of that name, so give its `command`"),
            true,
            missing)
        : missing.host().allMissing(missing.libraries(), sources, tools);
  }

  /** The cause and the remedy, on one line. */
  public Text text() {
    return Text.join("; ", List.of(cause, remedy));
  }

  /** The missing tool or library, or the compiler's first error, that some output shows. */
  public static @Nullable Diagnosis of(String output, Sources sources) {
    String text = searched(output);
    if (Shortage.isFullDiskClaimedIn(text)) {
      return new Diagnosis(
          Text.of("the disk is full"), Text.of("free some space, or set TMPDIR"), true);
    } else if (NETWORK.matcher(text).find()) {
      return new Diagnosis(
          Text.of("it needs the network"),
          Text.of("install its libraries first, or give another `build`"),
          true);
    }
    if (TOOLKIT.matcher(text).find()) {
      return new Diagnosis(
          Text.of("it calls the toolkit, which submissions cannot see"),
          Text.of("if that is allowed, name the toolkit's folder with `--toolchain`"),
          true);
    }
    for (Pattern pattern : NOT_FOUND) {
      Matcher matcher = pattern.matcher(text);
      if (matcher.find()) {
        return notFound(matcher.group(1), sources);
      }
    }
    Diagnosis ofAntlr = Antlr.diagnose(text);
    if (ofAntlr != null) {
      return ofAntlr;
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
        known = ofErrorLine(matcher.group());
      }
    }
    return known;
  }

  private static Diagnosis ofErrorLine(String line) {
    if (line.contains("no makefile found")) {
      return new Diagnosis(
          Text.of("there is no Makefile"), Text.of("add one, or give no `build`"), false);
    }
    return PLACE.matcher(line).find()
        ? inSource(line)
        : new Diagnosis(line, Text.of("it may work with another version of its tools"), true);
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
              Text.of(
                  "%s starts with %s, which is not there",
                  Wording.quote(file), Wording.quote(line.replaceAll("\\s+", " "))),
              Text.of("name the interpreter in `command`, or give no `command`"),
              true)
          : new Diagnosis(
              Text.of("%s was compiled for another system", Wording.quote(file)),
              Text.of("build it again"),
              true);
    } else if (program.contains("/") && !program.startsWith("/")) {
      return new Diagnosis(
          Text.of("the submission has no %s", Wording.quote(program)),
          Text.of("its build must make that file, or `command` must name another"),
          true);
    }
    return new Diagnosis(
        Text.of("%s is not installed", Wording.quote(program)),
        howToInstall(Sources.name(program)),
        true);
  }

  private static Text howToInstall(String tool) {
    for (HostLanguage host : HostLanguage.all()) {
      for (Map.Entry<String, String> entry : host.packages().entrySet()) {
        if (tool.matches(entry.getKey())) {
          return Text.of("install the package `%s`, or put it on PATH", entry.getValue());
        }
      }
    }
    return Text.of("install it, or put it on PATH");
  }
}
