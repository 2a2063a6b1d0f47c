package trinity.automata.grammar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A rule by the names of its symbols, as listings show it. */
public record Production(String head, List<String> body) implements Serializable {
  /** The item whose dot stands after so many symbols. */
  public String withDot(int dot) {
    List<String> symbols = new ArrayList<>(body);
    symbols.add(dot, "•");
    return head + " → " + String.join(" ", symbols);
  }

  @Override
  public String toString() {
    return head + " → " + (body.isEmpty() ? "ε" : String.join(" ", body));
  }
}
