package trinity.toolkit.vectorinox;

import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.vectorinox.Type;
import trinity.checker.vectorinox.VectorinoxChecker;
import trinity.core.Outline;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.vectorinox.VectorinoxLowering;
import trinity.lexer.Lexer;
import trinity.lexer.vectorinox.VectorinoxLexer;
import trinity.parser.Grammar;
import trinity.parser.vectorinox.Program;
import trinity.parser.vectorinox.VectorinoxOutline;
import trinity.parser.vectorinox.VectorinoxParser;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.pipeline.Definition;

/** The language Vectorinox. */
public final class VectorinoxDefinition implements Definition.Complete<Program, Type> {
  @Override
  public Lexer newLexer() {
    return new VectorinoxLexer();
  }

  @Override
  public Grammar<Program> grammar() {
    return new VectorinoxParser();
  }

  @Override
  public Outline outline(Program program, Outline.Decorations decorations) {
    return VectorinoxOutline.of(program, decorations);
  }

  @Override
  public Analysis<Type> analyse(Program program, @Nullable CheckListener listener) {
    return VectorinoxChecker.analyse(program, listener);
  }

  @Override
  public CoreProgram lower(
      Program program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    return VectorinoxLowering.lower(program, analysis, listener);
  }

  @Override
  public CourseListing.Complete course() {
    return new VectorinoxCourse();
  }
}
