package trinity.explorer.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Span;
import trinity.translator.Term;
import trinity.translator.Translation;

/** Names the items of the states that a reduction goes through, which its terms only list. */
public final class NamedStates {
  /** About how many characters of JSON a binding takes, beside its name. */
  private static final int BINDING_SIZE = 25;

  private final Scope<?> outermost;
  private final ShapePool shapes;
  private final List<List<Binding>> states = new ArrayList<>();
  private long size;

  /** A variable, and the shape of its value. */
  public record Binding(String name, int shape) {}

  NamedStates(Scope<?> outermost, ShapePool shapes) {
    this.outermost = outermost;
    this.shapes = shapes;
  }

  /** Adds the state that the program starts or ends with. */
  void addOutermost(Term state, Translation program) {
    add(state, program.variables());
  }

  /** Adds the state that a redex hands to an instruction, if it is that kind of redex. */
  void addHandedOn(Term redex) {
    if (redex instanceof Term.Application call
        && call.function() instanceof Term.Instruction next) {
      List<String> names = new ArrayList<>();
      collectNames(outermost, next.origin(), names);
      add(call.argument(), names);
    }
  }

  int latest() {
    return states.size() - 1;
  }

  List<List<Binding>> all() {
    return states;
  }

  /** About how many characters they take as JSON. */
  long size() {
    return size;
  }

  /** A state is {@code cons xₙ (… (cons x₁ nil))}, with the last variable first. */
  private void add(Term state, List<String> names) {
    Deque<Binding> bindings = new ArrayDeque<>();
    Term rest = state;
    while (rest instanceof Term.Application cell
        && cell.function() instanceof Term.Application cons) {
      String name = names.get(names.size() - 1 - bindings.size());
      bindings.push(new Binding(name, shapes.add(cons.argument(), null)));
      size += name.length() + BINDING_SIZE;
      rest = cell.argument();
    }
    states.add(List.copyOf(bindings));
  }

  /** A name that hides another has its number, as in the term. A block is not inside itself. */
  private static void collectNames(Scope<?> scope, Span place, List<String> names) {
    for (Symbol<?> symbol : scope.symbols()) {
      names.add(symbol.name() + (symbol.hidden() == null ? "" : "′" + (names.size() + 1)));
    }
    for (Scope<?> inner : scope.children()) {
      if (inner.span().start() < place.start() && place.end() <= inner.span().end()) {
        collectNames(inner, place, names);
      }
    }
  }
}
