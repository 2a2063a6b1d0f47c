package trinity.checker.gcl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.core.text.Text;

/**
 * Which variables are certain to have been assigned at the checker's place, and the reads of
 * others.
 */
final class Assignments {
  private final Set<Symbol<Type>> certain = new HashSet<>();
  private final List<Symbol<Type>> inOrder = new ArrayList<>();
  private final Map<Symbol<Type>, Diagnostic> warnings = new LinkedHashMap<>();

  void assigned(Symbol<Type> variable) {
    if (certain.add(variable)) {
      inOrder.add(variable);
    }
  }

  void read(Symbol<Type> variable, Spanned place) {
    if (!certain.contains(variable) && !warnings.containsKey(variable)) {
      Text initial =
          variable.type() instanceof Type.Function
              ? Text.of("starts as all zeros")
              : Text.of("starts as %s", variable.type() == Type.Basic.BOOL ? "`false`" : "0");
      warnings.put(
          variable,
          Diagnostic.of(
                  GclError.READ_BEFORE_ASSIGNMENT,
                  place,
                  Text.of("%s may be read before it is assigned", Wording.quote(variable.name())))
              .label(variable.declaration(), initial));
    }
  }

  /** The present state, to return to after code that may not run. */
  int mark() {
    return inOrder.size();
  }

  /** Forgets the variables first assigned since {@code mark}, and gives them. */
  Set<Symbol<Type>> undoTo(int mark) {
    List<Symbol<Type>> since = inOrder.subList(mark, inOrder.size());
    Set<Symbol<Type>> undone = new HashSet<>(since);
    certain.removeAll(undone);
    since.clear();
    return undone;
  }

  /** One for each variable, at its first such read. */
  List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }
}
