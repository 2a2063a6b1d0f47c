package trinity.toolkit.lanscii;

import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.checker.lanscii.LansciiChecker;
import trinity.checker.lanscii.Type;
import trinity.core.Outline;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.lanscii.LansciiLowering;
import trinity.lexer.Lexer;
import trinity.lexer.lanscii.LansciiLexer;
import trinity.parser.Grammar;
import trinity.parser.lanscii.LansciiOutline;
import trinity.parser.lanscii.LansciiParser;
import trinity.parser.lanscii.Statement;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.pipeline.Definition;

/** The language Lanscii. */
public final class LansciiDefinition implements Definition.Complete<Statement.Block, Type> {
  @Override
  public Lexer newLexer() {
    return new LansciiLexer();
  }

  @Override
  public Grammar<Statement.Block> grammar() {
    return new LansciiParser();
  }

  @Override
  public Outline outline(Statement.Block program, Outline.Decorations decorations) {
    return LansciiOutline.of(program, decorations);
  }

  @Override
  public Analysis<Type> analyse(Statement.Block program, @Nullable CheckListener listener) {
    return LansciiChecker.analyse(program, listener);
  }

  @Override
  public CoreProgram lower(
      Statement.Block program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    return LansciiLowering.lower(program, analysis, listener);
  }

  @Override
  public CourseListing.Complete course() {
    return new LansciiCourse();
  }
}
