package trinity.toolkit.gcl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.gcl.GclChecker;
import trinity.checker.gcl.Type;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.gcl.GclLowering;
import trinity.lexer.Lexer;
import trinity.lexer.gcl.GclLexer;
import trinity.parser.Grammar;
import trinity.parser.gcl.GclOutline;
import trinity.parser.gcl.GclParser;
import trinity.parser.gcl.Statement;
import trinity.toolkit.Format;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.pipeline.Definition;
import trinity.translator.LambdaNotation;
import trinity.translator.PythonProgram;
import trinity.translator.Translation;
import trinity.translator.gcl.GclTranslator;

/** The language GCL. */
public final class GclDefinition implements Definition.Translatable<Statement.Block, Type> {
  @Override
  public Lexer newLexer() {
    return new GclLexer();
  }

  @Override
  public Grammar<Statement.Block> grammar() {
    return new GclParser();
  }

  @Override
  public Outline outline(Statement.Block program, Outline.Decorations decorations) {
    return GclOutline.of(program, decorations);
  }

  @Override
  public Analysis<Type> analyse(Statement.Block program, @Nullable CheckListener listener) {
    return GclChecker.analyse(program, listener);
  }

  @Override
  public CoreProgram lower(
      Statement.Block program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    return GclLowering.lower(program, analysis, listener);
  }

  @Override
  public CourseListing.Complete course() {
    return new GclCourse();
  }

  @Override
  public Translation term(Statement.Block program, Analysis<Type> analysis) {
    return GclTranslator.translate(program, analysis);
  }

  @Override
  public List<CodeLine> translate(Statement.Block program, Analysis<Type> analysis, Format format) {
    Translation translation = term(program, analysis);
    return format == Format.LAMBDA
        ? LambdaNotation.write(translation)
        : PythonProgram.write(translation);
  }
}
