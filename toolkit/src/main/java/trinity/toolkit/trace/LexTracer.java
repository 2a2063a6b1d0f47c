package trinity.toolkit.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.automata.regex.Walk;
import trinity.lexer.Lexer;
import trinity.toolkit.pipeline.Compilation;

/**
 * Follows each match of the real lexer through its automaton. The lexer says where matches start,
 * as an action may give characters back or change the lexical state; the automaton says why.
 */
public final class LexTracer {
  private final Dfa dfa;
  private final String text;
  private final List<Beginning> beginnings = new ArrayList<>();
  private final BitSet errors = new BitSet();
  private final Map<Integer, String> tokens = new HashMap<>();

  private record Beginning(int offset, int lexicalState) {}

  public LexTracer(Compilation<?, ?> compilation, Dfa dfa) {
    this.dfa = dfa;
    this.text = compilation.source().text();
    Lexer lexer = compilation.language().newLexer();
    lexer.watch(this::begin);
    Lexer.Scan scan = lexer.scan(compilation.source());
    scan.tokens().forEach(token -> tokens.put(token.start(), token.kind().name()));
    scan.errors().forEach(error -> errors.set(error.span().start()));
  }

  private void begin(int offset, int lexicalState) {
    Beginning next = new Beginning(offset, lexicalState);
    if (beginnings.isEmpty() || !next.equals(beginnings.get(beginnings.size() - 1))) {
      beginnings.add(next);
    }
  }

  /** The matches in order, each followed only when it is asked for. */
  public Stream<LexMatch> matches() {
    return IntStream.range(0, beginnings.size())
        .mapToObj(
            i ->
                follow(
                    beginnings.get(i),
                    i + 1 < beginnings.size() ? beginnings.get(i + 1).offset() : text.length()));
  }

  private LexMatch follow(Beginning beginning, int end) {
    int subset = dfa.starts().get(beginning.lexicalState() / 2).subset();
    return new Walk(dfa, text, beginning.offset(), subset)
        .keeping(end, outcome(beginning.offset(), end));
  }

  private String outcome(int start, int end) {
    String otherwise = errors.get(start, end).isEmpty() ? "nothing" : LexMatch.ERROR;
    return start < end ? tokens.getOrDefault(start, otherwise) : otherwise;
  }
}
