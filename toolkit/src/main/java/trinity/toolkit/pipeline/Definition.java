package trinity.toolkit.pipeline;

import java.util.List;
import trinity.checker.Analysis;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.interpreter.form.CoreProgram;
import trinity.lexer.Lexer;
import trinity.parser.Grammar;
import trinity.toolkit.Format;
import trinity.toolkit.listing.CourseListing;

/**
 * A language, as the sum of its stages.
 *
 * @param <P> the root of its tree
 * @param <T> its types
 */
public interface Definition<P, T> {
  Lexer newLexer();

  Grammar<P> grammar();

  Outline outline(P program, Outline.Decorations decorations);

  Result<Analysis<T>> check(P program);

  CoreProgram lower(P program, Analysis<T> analysis);

  CourseListing course();

  /** A language that also has the stage {@code translate}. */
  interface Translatable<P, T> extends Definition<P, T> {
    /** The translation in λ notation for {@link Format#LAMBDA}, and otherwise in Python. */
    List<CodeLine> translate(P program, Analysis<T> analysis, Format format);
  }
}
