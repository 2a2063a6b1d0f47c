package trinity.generator.suite;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.generator.Program;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/** Writes cases into a folder as a suite. It replaces no file. */
public record SuiteFiles(Path folder, AnyLanguage language, Stage stage, Format format) {
  /** The copy of a language's file that a suite holds. */
  public static final String LANGUAGE_FILE = "language.toml";

  /** What each topic is worth. */
  private static final BigDecimal MARKS = BigDecimal.TEN;

  /**
   * Makes a suite, and writes it with settings under which its topics weigh the same.
   *
   * @param size null for the usual suite
   * @param without as for a {@link SuiteMaker}
   * @throws IllegalArgumentException if that has an unknown name, or leaves no case
   */
  public List<Sample> generate(long seed, @Nullable Integer size, List<String> without)
      throws IOException {
    return generate(seed, size, without, MessageLocale.ENGLISH);
  }

  /** The same, with the locale of the feedback in its settings. Nothing else depends on that. */
  public List<Sample> generate(
      long seed, @Nullable Integer size, List<String> without, MessageLocale locale)
      throws IOException {
    SuiteMaker maker = new SuiteMaker(language, stage, seed, without);
    List<Sample> samples = size == null ? maker.suite() : maker.suite(size);
    if (samples.isEmpty()) {
      throw new IllegalArgumentException("no topic is left without " + String.join(", ", without));
    }
    for (Sample sample : samples) {
      writeCase(sample.path(), sample.program());
    }
    String origin =
        ("trinity generate --lang="
                + (language instanceof LanguageFile ? LANGUAGE_FILE : language)
                + " --stage="
                + stage
                + " --seed="
                + seed)
            + (size == null ? "" : " --cases=" + size)
            + (without.isEmpty() ? "" : " --without=" + String.join(",", without));
    String feedback = locale.isEnglish() ? "" : "locale = \"" + locale.tag() + "\"\n";
    writeSettings(
        origin, "", feedback + "scoring = \"faults\"\n" + marking(maker.topics(), samples));
    return samples;
  }

  /** The groups, in the order of the topics, and their weights. */
  private static String marking(List<String> topics, List<Sample> samples) {
    StringBuilder groups = new StringBuilder();
    StringBuilder weights = new StringBuilder();
    for (String topic : topics) {
      List<Sample> cases = samples.stream().filter(each -> each.topic().equals(topic)).toList();
      if (cases.isEmpty()) {
        continue;
      }
      BigDecimal count = BigDecimal.valueOf(cases.size());
      BigDecimal each = MARKS.divide(count, cases.size() > 100 ? 4 : 2, RoundingMode.DOWN);
      BigDecimal rest = MARKS.subtract(each.multiply(count));
      groups.append("\n[groups." + topic + "]\ncases = [\"" + topic + "/*\"]\n");
      if (topic.equals(Topic.EARLIER_ERRORS)) {
        groups.append("# `given` answers these. Without it, " + each.toPlainString());
        groups.append(" makes them count as a topic.\nweight = 0\n");
        continue;
      }
      groups.append("weight = " + each.toPlainString() + "\n");
      if (rest.signum() > 0) {
        weights.append("\"" + cases.get(0).path() + "\" = " + each.add(rest) + "\n");
      }
    }
    String rests =
        "\n# One case takes what rounding leaves of its topic's " + MARKS + " marks.\n[weights]\n";
    return groups + (weights.isEmpty() ? "" : rests + weights);
  }

  /**
   * Writes {@code suite.toml}.
   *
   * @param origin the command that made the suite
   * @param compare empty for the usual comparison
   */
  public void writeSettings(String origin, String compare, String tables) throws IOException {
    // The text of a translation is free, so only running it can tell whether it is right.
    String comparison = compare.isEmpty() && stage == Stage.TRANSLATE ? "meaning" : compare;
    Stage given = SuiteMaker.stageBefore(stage);
    create(
        "suite.toml",
        ("# Made by `" + origin + "`.\nschema = 1\n")
            + ("stage = \"" + stage + "\"\nformat = \"" + format + "\"\n")
            + (language instanceof LanguageFile ? "lang = \"" + LANGUAGE_FILE + "\"\n" : "")
            + (given == null ? "" : "given = \"" + given + "\"\n")
            + (comparison.isEmpty() ? "" : "compare = \"" + comparison + "\"\n")
            + tables);
    if (language instanceof LanguageFile own) {
      create(LANGUAGE_FILE, own.source().text());
    }
  }

  /** Writes a program, its input if it has any, and its golden file. */
  public void writeCase(String path, Program program) throws IOException {
    String file = path + language.extensions().get(0);
    create(file, program.text());
    if (!program.input().isEmpty()) {
      create(path + ".in", program.input());
    }
    Transcript answer =
        Job.ofText(file.substring(file.lastIndexOf('/') + 1), program.text())
            .language(language)
            .stage(stage)
            .format(format)
            .capture(program.input());
    String output = answer.output();
    String errors = answer.outcome().exitCode() == ExitCode.SUCCESS ? "" : answer.errors();
    boolean areApart = output.isEmpty() || errors.isEmpty() || output.endsWith("\n");
    create(path + "." + stage + ".out", output + (areApart ? "" : "\n") + errors);
  }

  private void create(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
  }
}
