package trinity.toolkit;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import trinity.automata.Refusal;
import trinity.core.Result;
import trinity.core.Source;
import trinity.toolkit.listing.DiagnosticPrinter;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.loaded.LoadedDefinition;
import trinity.toolkit.pipeline.DeepStack;
import trinity.toolkit.pipeline.SourceFiles;

/**
 * A course's own language, from one TOML file of tokens and rules. It has the stages {@code lex}
 * and {@code parse}. Load it once: any number of jobs may share it.
 */
public final class LanguageFile implements AnyLanguage {
  private final LoadedDefinition definition;

  /** A language's file cannot be read, or has a mistake. */
  public static final class Mistake extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    private Mistake(Outcome outcome) {
      super(printed(outcome));
      this.outcome = outcome;
    }

    private static String printed(Outcome outcome) {
      StringWriter text = new StringWriter();
      new DiagnosticPrinter(outcome.source(), new Printer(text, Palette.PLAIN))
          .printAll(outcome.diagnostics(), false);
      return text.toString();
    }

    /** The file, and what is wrong with it. The message is the same, as the command prints it. */
    public Outcome outcome() {
      return outcome;
    }
  }

  private LanguageFile(LoadedDefinition definition) {
    this.definition = definition;
  }

  /** Whether a value of {@code --lang} names a file, and not a built-in language. */
  public static boolean isNamedBy(String value) {
    return value.toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  /** Reads the file at a path. */
  public static LanguageFile load(String path) throws Mistake {
    Result<Source> read = SourceFiles.read(path);
    if (read.value() == null) {
      throw new Mistake(new Outcome(new Source(path, ""), Stage.LEX, read.diagnostics()));
    }
    return ofText(path, read.value().text());
  }

  /** Reads a file's text; diagnostics call it {@code name}. */
  public static LanguageFile ofText(String name, String text) throws Mistake {
    Source source = new Source(name, text);
    try {
      return new LanguageFile(DeepStack.call(() -> new LoadedDefinition(source)));
    } catch (Refusal refusal) {
      throw new Mistake(new Outcome(source, Stage.PARSE, List.of(refusal.diagnostic())));
    }
  }

  /** The file's name and text. */
  public Source source() {
    return definition.source();
  }

  @Override
  public List<String> extensions() {
    return definition.extensions();
  }

  @Override
  public boolean has(Stage stage) {
    return stage == Stage.LEX || stage == Stage.PARSE;
  }

  @Override
  public LoadedDefinition definition() {
    return definition;
  }

  @Override
  public String toString() {
    return definition.name();
  }
}
