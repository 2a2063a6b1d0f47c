package trinity.lexer;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Diagnostics;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/** The base of every generated scanner: it collects the tokens and errors that the rules report. */
public abstract class Lexer {
  private static final int NEARBY = 40;

  private final List<Token> tokens = new ArrayList<>();
  private final Diagnostics errors = new Diagnostics();
  private final Map<String, Diagnostic> strayCharacters = new HashMap<>();
  private Source source = new Source("", "");
  private @Nullable ForeignText foreign;
  private @Nullable MatchListener listener;

  /**
   * Everything a scanner found. Unlike a {@link Result}, it keeps the good tokens beside the
   * errors, so that an editor can colour a program that is half typed.
   */
  public record Scan(List<Token> tokens, List<Diagnostic> errors) {}

  public final void watch(MatchListener watcher) {
    listener = watcher;
  }

  /** Scans the whole of {@code text}. A lexer serves for one text. */
  public final Scan scan(Source text) {
    source = text;
    yyreset(new StringReader(text.text()));
    begin();
    try {
      yylex();
    } catch (IOException impossibleForAString) {
      throw new UncheckedIOException(impossibleForAString);
    }
    return new Scan(Collections.unmodifiableList(tokens), errors.list());
  }

  /** Lets a lexer choose the state that it starts in. */
  protected void begin() {}

  /** Whether it is known that a name starts with a letter from A to Z, as a note may then say. */
  protected boolean hasUsualNames() {
    return true;
  }

  protected final Source source() {
    return source;
  }

  // JFlex writes these five.

  public abstract void yyreset(Reader reader);

  /** No rule returns, so one call runs to the end of the text. */
  public abstract int yylex() throws IOException;

  public abstract int yylength();

  public abstract String yytext();

  public abstract int yystate();

  /** The offset of the current match: {@code yychar}, which JFlex keeps private. */
  protected abstract long offset();

  protected final Span match() {
    int start = (int) offset();
    return new Span(start, start + yylength());
  }

  /** The action of a rule whose match makes no token. */
  protected final void skip() {
    tellListener();
  }

  private void tellListener() {
    if (listener != null) {
      listener.matched((int) offset(), yystate());
    }
  }

  protected final void token(TokenKind kind) {
    tellListener();
    int start = (int) offset();
    tokens.add(new Token(kind, source, start, start + yylength()));
  }

  protected final void error(Diagnostic error) {
    tellListener();
    errors.add(foreign != null && isInForeignText() ? foreign.explain(error) : error);
  }

  /** Reports the current match as one character that starts no token. */
  protected final void unexpectedCharacter() {
    unexpectedCharacter(null);
  }

  /** The same, with help for those who know that character from another language. */
  protected final void unexpectedCharacter(@Nullable Text help) {
    // A data file given by mistake has millions of these, so they share all but their places.
    Diagnostic shared =
        strayCharacters.computeIfAbsent(
            yytext() + help,
            key -> {
              int character = yytext().codePointAt(0);
              Diagnostic bare = LexicalErrors.unexpectedCharacter(match(), character);
              Diagnostic noted =
                  hasUsualNames() ? LexicalErrors.withNoteOnNames(bare, character) : bare;
              return help == null ? noted : noted.help(help);
            });
    error(shared.at(match()));
  }

  /**
   * Help for a slash that is half of a logical sign drawn with two; otherwise the usual help.
   *
   * @param and how the language writes a conjunction, and likewise {@code or}
   */
  protected final @Nullable Text helpWithSlash(String and, String or, @Nullable Text usual) {
    for (int start = (int) offset() - 1; start <= offset(); start++) {
      if (source.text().startsWith("\\/", start)) {
        return Text.of("write `%s` for `%s`", or, "\\/");
      } else if (source.text().startsWith("/\\", start)) {
        return Text.of("write `%s` for `%s`", and, "/\\");
      }
    }
    return usual;
  }

  /** Whether the current match lies within a match of a pattern, a few characters long at most. */
  protected final boolean isWithin(Pattern pattern) {
    int at = (int) offset();
    return pattern
        .matcher(source.text())
        .region(Math.max(0, at - NEARBY), Math.min(source.text().length(), at + NEARBY))
        .results()
        .anyMatch(found -> found.start() <= at && at < found.end());
  }

  /**
   * Reports the current match as a near miss of {@code meant}, such as {@code !=} for {@code /=}.
   */
  protected final void misspelt(String... meant) {
    Diagnostic error = LexicalErrors.misspelt(match(), yytext(), meant);
    if (!isPartOfLongerSign()) {
      for (String symbol : meant) {
        error = error.repair(symbol);
      }
    }
    error(error);
  }

  /** As in {@code =<}, {@code !==} and {@code : =}, which no change of the match alone mends. */
  private boolean isPartOfLongerSign() {
    int end = match().end();
    Token previous = previousToken();
    return (end < source.text().length() && "=<>".indexOf(source.text().charAt(end)) >= 0)
        || (yytext().startsWith("=")
            && previous != null
            && "=<>:".indexOf(source.text().charAt(previous.end() - 1)) >= 0);
  }

  /** Reports the current match as something of another language, with what to do instead. */
  protected final void foreignSymbol(String written, Text help) {
    error(LexicalErrors.foreignSymbol(match(), written, help));
  }

  /** Reports the current match, a quote and the rest of its line, as a string that never ends. */
  protected final void unclosedString() {
    error(LexicalErrors.unclosedString(match(), yytext().charAt(0)));
  }

  /** Makes the current match a string token, and reports whatever {@code rules} forbid in it. */
  protected final void string(TokenKind kind, StringRules rules) {
    token(kind);
    for (Diagnostic mistake : rules.check(yytext(), match().start())) {
      error(mistake);
    }
  }

  /** Notes that the current match starts a comment in C or Python; errors in it get this help. */
  protected final void foreignComment(Text help) {
    if (!isInForeignText()) {
      foreign = ForeignText.comment(source.text(), match().start(), help);
    }
  }

  /** The same, for a string in single quotes. */
  protected final void foreignString(Text help) {
    if (!isInForeignText()) {
      foreign = ForeignText.string(source.text(), match().start(), help);
    }
  }

  private boolean isInForeignText() {
    return foreign != null && offset() < foreign.end();
  }

  /** The token before the current match, for the few rules that depend on it. */
  protected final @Nullable Token previousToken() {
    return tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
  }

  /** The character before the current match; a line end at the start of the text. */
  protected final char previousCharacter() {
    return offset() == 0 ? '\n' : source.text().charAt((int) offset() - 1);
  }

  /** Whether the current match is on the same line as an earlier token. */
  protected final boolean sharesLineWith(Token earlier) {
    return earlier.line() == source.line(match());
  }
}
