package trinity.toolkit.trinity;

import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.trinity.TrinityChecker;
import trinity.checker.trinity.Type;
import trinity.core.Outline;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.trinity.TrinityLowering;
import trinity.lexer.Lexer;
import trinity.lexer.trinity.TrinityLexer;
import trinity.parser.Grammar;
import trinity.parser.trinity.Program;
import trinity.parser.trinity.TrinityOutline;
import trinity.parser.trinity.TrinityParser;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.pipeline.Definition;

/** The language Trinity. */
public final class TrinityDefinition implements Definition.Complete<Program, Type> {
  @Override
  public Lexer newLexer() {
    return new TrinityLexer();
  }

  @Override
  public Grammar<Program> grammar() {
    return new TrinityParser();
  }

  @Override
  public Outline outline(Program program, Outline.Decorations decorations) {
    return TrinityOutline.of(program, decorations);
  }

  @Override
  public Analysis<Type> analyse(Program program, @Nullable CheckListener listener) {
    return TrinityChecker.analyse(program, listener);
  }

  @Override
  public CoreProgram lower(
      Program program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    return TrinityLowering.lower(program, analysis, listener);
  }

  @Override
  public CourseListing.Complete course() {
    return new TrinityCourse();
  }
}
