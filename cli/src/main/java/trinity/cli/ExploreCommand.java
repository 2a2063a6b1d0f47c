package trinity.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.Text;
import trinity.explorer.Menu;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.page.Contents;
import trinity.explorer.recording.Program;
import trinity.explorer.server.ExplorerServer;
import trinity.generator.handout.SmallProgram;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.DiagnosticPrinter;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** {@code trinity explore}. */
@Command(description = "Serve a page that shows a program's phases, or a grammar, as you edit it.")
final class ExploreCommand implements Action {
  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "Programs or grammars to offer before the examples. They are never written to.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      description = "One of " + LanguageOption.CHOICES + " By default the extension decides.")
  private @Nullable AnyLanguage language;

  @Option(names = "--input", paramLabel = "FILE", description = "The text of the input box.")
  private @Nullable String inputFile;

  @Option(names = "--port", paramLabel = "N", description = "The port. By default, a free one.")
  private int port;

  ExploreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    if (port < 0 || port > LAST_PORT) {
      return terminal.fail(Text.of("`--port` takes a whole number from 0 to %s", LAST_PORT));
    } else if (inputFile != null && files.isEmpty()) {
      return terminal.fail(Text.of("`--input` needs a program to go with"));
    } else if (inputFile != null && language != null && !language.has(Stage.RUN)) {
      return terminal.fail(
          Text.of("`--input` needs a language that runs; one from a file has `lex` and `parse`"));
    }
    Result<Source> input =
        inputFile == null ? Result.of(new Source("", ""), List.of()) : read(inputFile);
    if (input.value() == null) {
      return unreadable(input);
    }
    List<Program> programs = new ArrayList<>();
    List<Exercise> exercises = new ArrayList<>();
    for (String file : files) {
      Result<Source> read = read(file);
      Source source = read.value();
      if (source == null) {
        return unreadable(read);
      }
      String typed = input.value().text();
      Text excess = Program.excessOf(source.name(), source.text(), typed);
      if (excess != null) {
        terminal.fail(excess);
        return ExitCode.LIMIT;
      }
      Exercise.Kind kind =
          language == null || LanguageFile.isNamedBy(file) ? Exercise.Kind.ofFile(file) : null;
      if (kind == null) {
        programs.add(new Program(source.name(), languageOf(file), source.text(), typed));
      } else {
        exercises.add(new Exercise(source.name(), kind, source.text(), typed.stripTrailing()));
      }
    }
    if (files.isEmpty() && language instanceof LanguageFile own) {
      // The examples of the menu are all in other languages.
      String text = SmallProgram.of(own);
      programs.add(
          new Program(
              Text.inContext("name of a file", "example").in(terminal.outLocale())
                  + own.extensions().get(0),
              own,
              text,
              ""));
    }
    return serve(Menu.of(programs, exercises, languageOf("")));
  }

  private int serve(Contents contents) {
    try (ExplorerServer server = new ExplorerServer(contents, port, terminal.outLocale())) {
      Printer out = new Printer(terminal.out(), Palette.PLAIN, terminal.outLocale());
      out.line(Text.of("The explorer is at %s (Ctrl-C stops it)", server.address()));
      out.flush();
      new CountDownLatch(1).await();
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      return terminal.fail(
          port == 0
              ? Text.of("cannot serve on any port: %s", reason)
              : Text.of("cannot serve on port %s: %s", port, reason));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.SUCCESS;
  }

  private Result<Source> read(String file) {
    return Origin.ofPath(file).read(terminal.in());
  }

  private AnyLanguage languageOf(String file) {
    return Objects.requireNonNullElse(language, Origin.usualLanguageOf(file));
  }

  private int unreadable(Result<Source> file) {
    Source nothing = new Source("", "");
    new DiagnosticPrinter(nothing, new Printer(terminal.err(), Palette.PLAIN, terminal.errLocale()))
        .printAll(file.diagnostics(), false);
    return new Outcome(nothing, null, file.diagnostics()).exitCode();
  }
}
