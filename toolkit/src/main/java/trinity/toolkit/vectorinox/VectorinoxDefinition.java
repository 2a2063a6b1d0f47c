package trinity.toolkit.vectorinox;

import trinity.checker.Analysis;
import trinity.checker.vectorinox.Type;
import trinity.checker.vectorinox.VectorinoxChecker;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.interpreter.form.CoreProgram;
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
public final class VectorinoxDefinition implements Definition<Program, Type> {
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
  public Result<Analysis<Type>> check(Program program) {
    return VectorinoxChecker.check(program);
  }

  @Override
  public CoreProgram lower(Program program, Analysis<Type> analysis) {
    return VectorinoxLowering.lower(program, analysis);
  }

  @Override
  public CourseListing course() {
    return new VectorinoxCourse();
  }
}
