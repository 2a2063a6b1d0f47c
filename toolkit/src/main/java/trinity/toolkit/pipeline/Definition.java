package trinity.toolkit.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.core.Result;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.LoweringListener;
import trinity.lexer.Lexer;
import trinity.parser.Grammar;
import trinity.toolkit.Format;
import trinity.toolkit.listing.CourseListing;
import trinity.translator.Translation;

/**
 * A language, as the sum of its stages.
 *
 * @param <P> the root of its tree
 * @param <T> its types, if it has a checker
 */
public interface Definition<P, T> {
  Lexer newLexer();

  Grammar<P> grammar();

  Outline outline(P program, Outline.Decorations decorations);

  CourseListing course();

  /** A language that is also checked and run, as the built-in ones are. */
  interface Complete<P, T> extends Definition<P, T> {
    /** Checks a program, and keeps its scopes and types whatever the errors. */
    Analysis<T> analyse(P program, @Nullable CheckListener listener);

    default Result<Analysis<T>> check(P program) {
      return analyse(program, null).result();
    }

    CoreProgram lower(P program, Analysis<T> analysis, @Nullable LoweringListener listener);

    @Override
    CourseListing.Complete course();
  }

  /** A language that also has the stage {@code translate}. */
  interface Translatable<P, T> extends Complete<P, T> {
    Translation term(P program, Analysis<T> analysis);

    /** The translation in λ notation for {@link Format#LAMBDA}, and otherwise in Python. */
    List<CodeLine> translate(P program, Analysis<T> analysis, Format format);
  }
}
