package trinity.automata.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.automata.Refusal;
import trinity.core.Span;
import trinity.core.text.Text;

/**
 * The McNaughton-Yamada-Thompson construction (Aho, Lam, Sethi and Ullman, algorithm 3.23), with
 * that book's numbering. Several expressions hang from one new start state.
 */
public final class Nfa {
  static final int MOST_STATES = 5_000;

  /** A transition, on ε if it has no characters. */
  public record Edge(int from, int to, @Nullable BitSet characters) {
    public String label() {
      return characters == null ? "ε" : CharacterSets.write(characters);
    }
  }

  /**
   * The automaton of one part of an expression, at the moment when it is finished.
   *
   * @param edges how many the whole NFA has by then
   */
  public record Fragment(Span span, Text how, int start, int end, int edges) {}

  private final List<Edge> edges = new ArrayList<>();
  private final List<List<Edge>> leaving = new ArrayList<>();
  private final List<Fragment> fragments = new ArrayList<>();
  private final List<Integer> finals = new ArrayList<>();

  Nfa(List<Regex> expressions) {
    int start = newState();
    for (Regex regex : expressions) {
      int own = expressions.size() == 1 ? start : newState();
      if (own != start) {
        connect(start, own, null);
      }
      finals.add(build(regex, own));
    }
  }

  static Refusal tooLarge() {
    return Refusal.tooLarge(Text.of("the NFA"), Text.count(MOST_STATES, "%s state", "%s states"));
  }

  /** Gives the accepting state. The second part of a sequence starts where the first accepts. */
  private int build(Regex regex, int start) {
    int end;
    Text how;
    if (regex instanceof Regex.Sequence sequence) {
      end = build(sequence.second(), build(sequence.first(), start));
      how = Text.of("the second part starts where the first one accepts");
    } else if (regex instanceof Regex.Choice choice) {
      end = choice(choice, start);
      how = Text.of("a new start leads to both parts, and both lead to a new end");
    } else if (regex instanceof Regex.Loop loop) {
      end = loop(loop, start);
      how =
          loop.maySkip() && loop.mayRepeat()
              ? Text.of("one edge goes back to repeat the body, and one skips it")
              : loop.maySkip()
                  ? Text.of("one edge skips the body")
                  : Text.of("one edge goes back to repeat the body");
    } else {
      end = newState();
      BitSet characters = regex instanceof Regex.Characters some ? some.set() : null;
      boolean matchesNothing = characters != null && characters.isEmpty();
      if (!matchesNothing) {
        connect(start, end, characters);
      }
      how =
          matchesNothing
              ? Text.of("no edge joins the two states")
              : Text.of("one edge joins two states");
    }
    fragments.add(new Fragment(regex.span(), how, start, end, edges.size()));
    return end;
  }

  private int choice(Regex.Choice choice, int start) {
    int one = newState();
    int oneEnd = build(choice.one(), one);
    int other = newState();
    int otherEnd = build(choice.other(), other);
    int end = newState();
    connect(start, one, null);
    connect(start, other, null);
    connect(oneEnd, end, null);
    connect(otherEnd, end, null);
    return end;
  }

  private int loop(Regex.Loop loop, int start) {
    int body = newState();
    int bodyEnd = build(loop.body(), body);
    int end = newState();
    connect(start, body, null);
    if (loop.mayRepeat()) {
      connect(bodyEnd, body, null);
    }
    connect(bodyEnd, end, null);
    if (loop.maySkip()) {
      connect(start, end, null);
    }
    return end;
  }

  private int newState() {
    if (size() == MOST_STATES) {
      throw tooLarge();
    }
    leaving.add(new ArrayList<>());
    return size() - 1;
  }

  private void connect(int from, int to, @Nullable BitSet characters) {
    Edge edge = new Edge(from, to, characters);
    edges.add(edge);
    leaving.get(from).add(edge);
  }

  public int size() {
    return leaving.size();
  }

  /** In the order in which they were made. */
  public List<Edge> edges() {
    return edges;
  }

  /** Inner parts come first. */
  public List<Fragment> fragments() {
    return fragments;
  }

  /** The accepting state of each expression, which is the last of its states. */
  public List<Integer> finals() {
    return finals;
  }

  /** The states that one character leads to, before any ε. */
  public BitSet move(BitSet states, int codePoint) {
    BitSet targets = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (Edge edge : leaving.get(state)) {
        if (edge.characters() != null && edge.characters().get(codePoint)) {
          targets.set(edge.to());
        }
      }
    }
    return targets;
  }

  /** ε-closure, as in that book's figure 3.33. */
  BitSet closure(BitSet states) {
    BitSet closure = (BitSet) states.clone();
    Deque<Integer> pending = new ArrayDeque<>();
    states.stream().forEach(pending::push);
    while (!pending.isEmpty()) {
      for (Edge edge : leaving.get(pending.pop())) {
        if (edge.characters() == null && !closure.get(edge.to())) {
          closure.set(edge.to());
          pending.push(edge.to());
        }
      }
    }
    return closure;
  }
}
