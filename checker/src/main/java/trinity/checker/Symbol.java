package trinity.checker;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.lexer.Token;

/**
 * One declaration. Symbols are compared by identity: two variables of one name are two symbols.
 *
 * @param <T> the language's types
 */
public final class Symbol<T> {
  /** What a name stands for. Functions have a name space of their own. */
  public enum Kind {
    VARIABLE("variable"),
    PARAMETER("parameter"),
    LOOP_VARIABLE("loop variable"),
    FUNCTION("function");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private final String name;
  private final Kind kind;
  private final T type;
  private final Span declaration;
  private final Scope<T> scope;
  private final @Nullable Symbol<T> hidden;

  Symbol(Token name, Kind kind, T type, Scope<T> scope, @Nullable Symbol<T> hidden) {
    this.name = name.text();
    this.kind = kind;
    this.type = type;
    this.declaration = name.span();
    this.scope = scope;
    this.hidden = hidden;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public T type() {
    return type;
  }

  /** Where the name is written in its declaration. */
  public Span declaration() {
    return declaration;
  }

  public Scope<T> scope() {
    return scope;
  }

  /** The variable of the same name that was in sight until this one was declared. */
  public @Nullable Symbol<T> hidden() {
    return hidden;
  }
}
