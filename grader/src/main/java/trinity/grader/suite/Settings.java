package trinity.grader.suite;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.MessageLocale;
import trinity.grader.files.WrittenFiles;
import trinity.grader.io.Glob;
import trinity.grader.io.GradingException;
import trinity.grader.run.Limits;
import trinity.grader.run.Runner;
import trinity.grader.run.SandboxMode;
import trinity.grader.run.Workspace;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * The settings that hold for a whole suite.
 *
 * @param format that of the golden files, if it was named
 * @param language that of every program, if it was named
 * @param given the stages that the reference does for a submission
 * @param extensions those that mark a program, besides the languages' own
 * @param reference the command of a course's own implementation; empty if the golden files alone
 *     decide, and null if the toolkit does
 * @param writes with such a reference, patterns for the names of the files that are compared
 * @param maxSteps the steps after which the reference gives a program up
 * @param prices the marks that each kind of remark costs, if any
 * @param wording what the teacher says of some teams, by patterns of their names
 * @param packages what a grading platform must install
 * @param hiddenVisibility when Gradescope shows the hidden cases
 * @param locale that of the feedback
 */
public record Settings(
    Stage stage,
    @Nullable Format format,
    @Nullable AnyLanguage language,
    GivenStages given,
    List<String> extensions,
    @Nullable String reference,
    List<String> writes,
    long maxSteps,
    Scoring scoring,
    double tolerance,
    List<Pattern> crashPatterns,
    Limits caseLimits,
    Limits buildLimits,
    Duration buildTimeout,
    long maxUnpacked,
    SandboxMode sandbox,
    List<Path> toolchains,
    Map<String, String> environment,
    Map<Remark, BigDecimal> prices,
    Map<String, Corrections> wording,
    List<String> packages,
    Visibility hiddenVisibility,
    MessageLocale locale) {
  private static final long MIB = 1L << 20;

  /** Output is held in memory, by every job at once. */
  private static final long MOST_OUTPUT = 256 * MIB;

  static Settings read(Table root, Path folder) {
    Stage stage = root.choice("stage", Stage.values());
    if (stage == null) {
      throw new GradingException("no stage given: use `--stage`, or `stage` in " + SuiteFile.NAME);
    }
    Format format = root.choice("format", Format.values());
    if (format != null && !stage.has(format)) {
      throw new GradingException("the stage `" + stage + "` has no format `" + format + "`");
    }
    long output = root.size("max-output", 8 * MIB);
    if (output > MOST_OUTPUT) {
      throw root.wrong("max-output", "at most 256 MiB");
    }
    for (String key : List.of("rejected", "aborted", "writes")) {
      if (root.has(key) && !root.has("reference")) {
        throw root.mistake(key, "is for a suite with a `reference` of its own");
      }
    }
    AnyLanguage language = language(root, folder);
    long disk = root.size("max-disk", 2048 * MIB);
    long processes = root.count("max-processes", 256);
    return new Settings(
        stage,
        format,
        language,
        GivenStages.read(root, stage, language),
        root.texts("extensions").stream()
            .map(name -> (name.startsWith(".") ? name : "." + name).toLowerCase(Locale.ROOT))
            .toList(),
        root.text("reference"),
        writes(root),
        root.count("max-steps", 20_000_000),
        requireNonNullElse(root.choice("scoring", Scoring.values()), Scoring.CASES),
        root.number("tolerance", new BigDecimal("1e-6")).doubleValue(),
        root.patterns("crash-patterns"),
        new Limits(root.size("memory", 1024 * MIB), output, disk, processes),
        new Limits(
            root.size("build-memory", 4096 * MIB), Math.max(output, 8 * MIB), disk, processes),
        root.seconds("build-timeout", Duration.ofMinutes(5)),
        root.size("max-unpacked", 512 * MIB),
        requireNonNullElse(root.choice("sandbox", SandboxMode.values()), SandboxMode.AUTO),
        root.texts("toolchains").stream().map(path -> folder.resolve(underHome(path))).toList(),
        environment(root.map("environment")),
        prices(root.map("remarks")),
        Corrections.read(root.map("wording")),
        packages(root),
        requireNonNullElse(
            root.choice("hidden-visibility", Visibility.values()), Visibility.HIDDEN),
        locale(root));
  }

  private static MessageLocale locale(Table root) {
    String name = root.text("locale");
    MessageLocale locale = name == null ? MessageLocale.ENGLISH : MessageLocale.named(name);
    if (locale == null) {
      throw root.wrong("locale", Wording.either(MessageLocale.tags()));
    }
    return locale;
  }

  /** The built-in language of a program. */
  public AnyLanguage languageOf(String path) {
    return requireNonNullElse(
        language, requireNonNullElse(Language.ofFile(path), Language.TRINITY));
  }

  /** The tables of {@code [wording]} that match none of these names. */
  public List<String> wordingUnusedBy(List<String> submissions) {
    return wording.keySet().stream()
        .filter(pattern -> submissions.stream().noneMatch(name -> Glob.matches(pattern, name)))
        .toList();
  }

  /** The files that a submission finds beside a program, by name. */
  public Map<String, String> filesBeside(String fileName, String program) {
    return given.files(languageOf(fileName), fileName, program);
  }

  /** The files of {@code writes} that a command has just written. */
  public WrittenFiles writtenIn(Workspace workspace, Runner.Task task) throws IOException {
    return writes.isEmpty()
        ? WrittenFiles.NONE
        : WrittenFiles.read(workspace.changed(task), writes, caseLimits.output());
  }

  /** A file is found from the suite's folder, or from the working one if a flag names it. */
  private static @Nullable AnyLanguage language(Table root, Path folder) {
    String value = root.text("lang");
    if (value == null || !LanguageFile.isNamedBy(value)) {
      return root.choice("lang", Language.values());
    }
    try {
      return LanguageFile.load(root.isFlag("lang") ? value : folder.resolve(value).toString());
    } catch (LanguageFile.Mistake mistake) {
      throw new GradingException(
          "the suite's language cannot be loaded\n" + String.valueOf(mistake.getMessage()).strip());
    }
  }

  private static String underHome(String path) {
    String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return path.startsWith("~/") ? home + path.substring(1) : path;
  }

  private static Map<String, String> environment(Table table) {
    Map<String, String> variables = new TreeMap<>();
    for (String name : table.keys()) {
      if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
        throw table.mistake(name, "is not the name of a variable");
      }
      variables.put(name, underHome(requireNonNull(table.text(name))));
    }
    return variables;
  }

  private static Map<Remark, BigDecimal> prices(Table table) {
    table.allowing(Stream.of(Remark.values()).map(Remark::toString).toList());
    Map<Remark, BigDecimal> prices = new EnumMap<>(Remark.class);
    for (Remark remark : Remark.values()) {
      if (table.has(remark.toString())) {
        prices.put(remark, table.number(remark.toString(), BigDecimal.ZERO).stripTrailingZeros());
      }
    }
    return prices;
  }

  private static List<String> writes(Table root) {
    for (String pattern : root.texts("writes")) {
      if (pattern.contains("/")) {
        throw root.mistake("writes", "has `" + pattern + "`, but takes names without a folder");
      }
    }
    return root.texts("writes");
  }

  private static List<String> packages(Table root) {
    for (String name : root.texts("packages")) {
      if (!name.matches("[a-z0-9][-a-z0-9+.]+")) {
        throw root.mistake("packages", "has `" + name + "`, which is not the name of a package");
      }
    }
    return root.texts("packages");
  }
}
