package trinity.automata.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Name;
import trinity.core.Span;

/** One alternative, as it is read. An action counts as a symbol if anything comes after it. */
final class Body {
  private final Draft draft;
  private final Name head;
  private final Span opener;
  private final List<Name> symbols = new ArrayList<>();
  private @Nullable Span lastAction;
  private @Nullable Name lender;

  /** Takes the place of the sign before the alternative, which is all that an empty one has. */
  Body(Draft draft, Name head, Span opener) {
    this.draft = draft;
    this.head = head;
    this.opener = opener;
  }

  void add(Name symbol) {
    addLastAction();
    symbols.add(symbol);
  }

  void action(Span place) {
    addLastAction();
    lastAction = place;
  }

  private void addLastAction() {
    if (lastAction != null) {
      symbols.add(draft.midRuleAction(lastAction));
      lastAction = null;
    }
  }

  void rankAs(Name terminal) {
    lender = terminal;
  }

  void finish() {
    draft.rule(head, symbols, lender, symbols.isEmpty() ? opener : Span.of(symbols));
  }
}
