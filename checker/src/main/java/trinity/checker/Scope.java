package trinity.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;

/** One table of the nested symbol table: the names that one construct declares. */
public final class Scope<T> implements Spanned {
  private final String kind;
  private final String name;
  private final Span span;
  private final List<Symbol<T>> symbols = new ArrayList<>(0);
  private final List<Scope<T>> children = new ArrayList<>(0);

  Scope(String kind, String name, Span span) {
    this.kind = kind;
    this.name = name;
    this.span = span;
  }

  /** The construct that opens the scope, such as {@code function} or {@code block}. */
  public String kind() {
    return kind;
  }

  /** The function's name, for the scope of a function; otherwise empty. */
  public String name() {
    return name;
  }

  @Override
  public Span span() {
    return span;
  }

  /** In order of declaration. */
  public List<Symbol<T>> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  /** In source order. */
  public List<Scope<T>> children() {
    return Collections.unmodifiableList(children);
  }

  void add(Symbol<T> symbol) {
    symbols.add(symbol);
  }

  void add(Scope<T> child) {
    children.add(child);
  }
}
