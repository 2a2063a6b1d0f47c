package trinity.toolkit.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.Scope;
import trinity.core.CodeLine;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.Text;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.jvm.BytecodeListing;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.walk.Walker;
import trinity.lexer.Lexer;
import trinity.lexer.Token;
import trinity.parser.ParseListener;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.CoreListing;
import trinity.translator.TooLarge;
import trinity.translator.Translation;

/**
 * One program on its way through the stages, keeping what each has made. Use it inside {@link
 * DeepStack}: the stages recurse as deep as the tree goes.
 */
public final class Compilation<P, T> {
  private final Definition<P, T> language;
  private final Source source;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private @Nullable ParseListener parseListener;
  private @Nullable CheckListener checkListener;
  private @Nullable Stage failedStage;
  private @Nullable List<Token> tokens;
  private @Nullable P tree;
  private @Nullable Analysis<T> analysis;
  private @Nullable Analysis<T> findings;
  private @Nullable CoreProgram core;

  public Compilation(Definition<P, T> language, Source source) {
    this.language = language;
    this.source = source;
  }

  /**
   * Starts on what reading a file gave. If that is an error, the compilation has failed already.
   */
  public static Compilation<?, ?> of(AnyLanguage language, String name, Result<Source> read) {
    Compilation<?, ?> compilation =
        new Compilation<>(
            language.definition(), Objects.requireNonNullElse(read.value(), new Source(name, "")));
    for (Diagnostic unreadable : read.diagnostics()) {
      compilation.fail(Stage.LEX, unreadable);
    }
    return compilation;
  }

  /** Has the parser report its steps. Call it before the program is parsed. */
  public void watchParser(ParseListener listener) {
    parseListener = listener;
  }

  /** Has the checker report its steps. Call it before the program is checked. */
  public void watchChecker(CheckListener listener) {
    checkListener = listener;
  }

  /** Lowers a checked program once more, and tells where its formulas come from. */
  public void lowerAgain(LoweringListener listener) {
    core = complete().lower(requireNonNull(tree), requireNonNull(analysis), listener);
  }

  /** Does whatever must come before {@code goal} is shown or run; false if a stage fails. */
  public boolean advanceTo(Stage goal) {
    Stage current = Stage.LEX;
    try {
      if (failedStage == null && tokens == null) {
        Lexer.Scan scan = language.newLexer().scan(source);
        tokens = scan.tokens();
        take(current, Result.of(tokens, scan.errors()));
      }
      if (failedStage == null && tree == null && goal != Stage.LEX) {
        current = Stage.PARSE;
        tree = take(current, language.grammar().parse(source, tokens(), parseListener));
      }
      if (tree != null
          && failedStage == null
          && analysis == null
          && goal.compareTo(Stage.CHECK) >= 0) {
        current = Stage.CHECK;
        findings = complete().analyse(tree, checkListener);
        analysis = take(current, findings.result());
      }
      if (tree != null
          && analysis != null
          && core == null
          && goal.compareTo(Stage.RUN) >= 0
          && goal != Stage.TRANSLATE) {
        current = Stage.RUN;
        core = complete().lower(tree, analysis, null);
      }
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      tokens = null;
      outOfMemory(current, exhausted);
    }
    return failedStage == null;
  }

  private Definition.Complete<P, T> complete() {
    return (Definition.Complete<P, T>) language;
  }

  private <V> @Nullable V take(Stage stage, Result<V> result) {
    diagnostics.addAll(result.diagnostics());
    if (result.value() == null) {
      failedStage = stage;
    }
    return result.value();
  }

  /** Runs the lowered program on an engine. An abort becomes a diagnostic. */
  public void run(Walker engine) {
    try {
      engine.run(core());
    } catch (Abort abort) {
      fail(Stage.RUN, abort.diagnostic());
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      outOfMemory(Stage.RUN, exhausted);
    }
  }

  public void fail(Stage stage, Diagnostic error) {
    // Showing a later stage is blamed on the last of the four that every language has.
    failedStage = stage.compareTo(Stage.RUN) > 0 ? Stage.RUN : stage;
    diagnostics.add(error);
  }

  public void outOfMemory(Stage stage, VirtualMachineError exhausted) {
    Diagnostic error =
        exhausted instanceof StackOverflowError
            ? Diagnostic.ofFile(CommonCode.OUT_OF_MEMORY, Text.of("out of memory for the stack"))
                .note(Text.of("calls or expressions go too deep for this machine"))
                .help(
                    Text.of(
                        "if a recursion has no case that ends it, add one; otherwise write it as a loop"))
            : Diagnostic.ofFile(CommonCode.OUT_OF_MEMORY, Text.of("out of memory"))
                .help(Text.of("give Java more, as in `TRINITY_JAVA_OPTS=-Xmx8g`"));
    fail(stage, error);
  }

  public Definition<P, T> language() {
    return language;
  }

  public Source source() {
    return source;
  }

  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  public @Nullable Stage failedStage() {
    return failedStage;
  }

  /** The tokens; after lexical errors, the good ones. */
  public List<Token> tokens() {
    return tokens == null ? List.of() : tokens;
  }

  /** The tree, with its types if it has passed the checker. */
  public Outline outline() {
    return language.outline(
        requireNonNull(tree), analysis == null ? Outline.Decorations.NONE : analysis);
  }

  /** Whether the checker has been through the tree, with or without errors. */
  public boolean isAnalysed() {
    return findings != null;
  }

  /** The tree, with all the types and declarations that the checker found, even beside errors. */
  public Outline analysedOutline() {
    return language.outline(
        requireNonNull(tree), findings == null ? Outline.Decorations.NONE : findings);
  }

  /** The outermost scope of a program that {@link #isAnalysed}. */
  public Scope<T> scopes() {
    return requireNonNull(findings).root();
  }

  public CoreProgram core() {
    return requireNonNull(core);
  }

  /**
   * The lowered program as text: the core form, or for {@link Stage#BYTECODE} the JVM code made
   * from it.
   */
  public List<CodeLine> code(Stage stage) {
    return stage == Stage.BYTECODE ? BytecodeListing.of(core()) : CoreListing.of(core());
  }

  /** The lambda term of a checked program; null if its language has none, or it is too large. */
  public @Nullable Translation term() {
    try {
      return language instanceof Definition.Translatable<P, T> translatable
          ? translatable.term(requireNonNull(tree), requireNonNull(analysis))
          : null;
    } catch (TooLarge refusal) {
      return null;
    }
  }

  /**
   * The translation of a checked program, in a language that has one. If it is too large, the
   * compilation fails.
   */
  public List<CodeLine> translate(Format format) {
    try {
      return ((Definition.Translatable<P, T>) language)
          .translate(requireNonNull(tree), requireNonNull(analysis), format);
    } catch (TooLarge refusal) {
      fail(Stage.TRANSLATE, refusal.diagnostic());
      return List.of();
    }
  }
}
