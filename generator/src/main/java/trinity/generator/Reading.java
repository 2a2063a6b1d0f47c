package trinity.generator;

import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** What the reference makes of a program, as far as some stage. It needs a deep stack. */
public final class Reading {
  /** Far more than a generated program needs, and little enough to give up on a loop at once. */
  private static final Limits LIMITS = new Limits(1_000, 10_000, 20_000);

  private final Compilation<?, ?> compilation;
  private final boolean isParsed;

  private Reading(AnyLanguage language, String text, Stage stage) {
    compilation = new Compilation<>(language.definition(), new Source("program", text));
    isParsed = stage != Stage.LEX && compilation.advanceTo(Stage.PARSE);
    compilation.advanceTo(stage);
  }

  /** Takes a text to a stage, but does not run it. */
  public static Reading of(AnyLanguage language, String text, Stage stage) {
    return new Reading(language, text, stage);
  }

  /** Takes a program to a stage. A translation is made to be run, so it runs for that stage too. */
  public static Reading of(AnyLanguage language, Program program, Stage stage) {
    if (stage.compareTo(Stage.RUN) < 0) {
      return of(language, program.text(), stage);
    }
    Reading reading = of(language, program.text(), Stage.RUN);
    if (reading.isValid()) {
      Writer nowhere = Writer.nullWriter();
      reading.compilation.run(
          new Walker(new Machine(Input.of(program.input()), nowhere, nowhere, LIMITS)));
    }
    return reading;
  }

  /** A program less its names and its layout. */
  public static String shapeOf(AnyLanguage language, String text) {
    Reading reading = of(language, text, Stage.LEX);
    return Stream.concat(
            reading.errors().stream().map(error -> error.code().id()),
            reading.tokens().stream()
                .map(token -> token.kind().role() == TokenKind.Role.NAME ? "a" : token.text()))
        .collect(Collectors.joining(" "));
  }

  public String text() {
    return compilation.source().text();
  }

  /** The tokens; after lexical errors, the good ones. */
  public List<Token> tokens() {
    return compilation.tokens();
  }

  /** The tree, with its types if it has been checked; null if the program has not been parsed. */
  public @Nullable Node tree() {
    return isParsed ? Node.of(compilation.outline(), "") : null;
  }

  /** The nodes of the tree, each before its children; none if there is no tree. */
  public List<Node> nodes() {
    Node tree = tree();
    return tree == null ? List.of() : tree.all();
  }

  public List<Diagnostic> errors() {
    return compilation.diagnostics().stream().filter(each -> each.code().isError()).toList();
  }

  public @Nullable Stage failedStage() {
    return compilation.failedStage();
  }

  /** Whether the reference gave up, so that the language gives the program no answer. */
  public boolean passesALimit() {
    return errors().stream().anyMatch(error -> error.code().category() == Code.Category.LIMIT);
  }

  public boolean isValid() {
    return compilation.failedStage() == null;
  }
}
