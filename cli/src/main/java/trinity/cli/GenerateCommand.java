package trinity.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.io.GradingException;
import trinity.toolkit.ExitCode;

/** {@code trinity generate}. */
@Command(
    description = "Write a fresh suite for one stage of one language.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  trinity generate tests --lang=gcl --stage=parse --seed=2027"})
final class GenerateCommand implements Action {
  private static final int MOST_CASES = 10_000;

  private final Terminal terminal;
  private final GradingConsole console;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Mixin final TargetOptions target = new TargetOptions();

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "How many cases to write (what the stage needs, at most 250).")
  private @Nullable Integer cases;

  @Option(
      names = "--without",
      paramLabel = "NAME",
      split = ",",
      description = "Topics, keywords, symbols and kinds of node to leave out.")
  private List<String> without = new ArrayList<>();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return console.attempt(this::generate);
  }

  private int generate() {
    if (cases != null && (cases < 1 || cases > MOST_CASES)) {
      throw new GradingException("`--cases` takes a number from 1 to " + MOST_CASES);
    }
    List<Sample> samples;
    try {
      samples =
          target
              .suiteIn(folder)
              .generate(
                  target.seed,
                  cases,
                  without,
                  requireNonNullElse(terminal.chosenLocale(), MessageLocale.ENGLISH));
    } catch (IllegalArgumentException e) {
      throw new GradingException("`--without`: " + e.getMessage());
    } catch (IOException e) {
      throw new GradingException("write to", folder, e);
    }
    long valid = samples.stream().filter(Sample::isValid).count();
    long topics = samples.stream().map(Sample::topic).distinct().count();
    console.say(
        Text.count(
            samples.size(),
            "Wrote %s case to %s: %s, in %s.",
            "Wrote %s cases to %s: %s, in %s.",
            folder,
            Text.plural(valid, "%s valid", "%s valid", valid),
            Text.count(topics, "%s topic", "%s topics")));
    List<String> gone =
        new ArrayList<>(new SuiteMaker(target.language, target.stage, target.seed).topics());
    samples.forEach(sample -> gone.remove(sample.topic()));
    if (!without.isEmpty() && !gone.isEmpty()) {
      console.say(Text.of("Topics left out: %s.", String.join(", ", gone)));
    }
    return ExitCode.SUCCESS;
  }
}
