package trinity.editor.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.CheckListener;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.parser.StateStack;
import trinity.toolkit.pipeline.Definition;

/**
 * Patches tokens until they parse, so that the checker can go through a half-typed program. The
 * parser itself stops at its first error. Real tokens keep their places, and a made-up name is
 * empty.
 */
final class Recovery<P> {
  /** A text with more mistakes is no program, and the rest of it is left unread. */
  private static final int MAX_PATCHES = 100;

  /** How many tokens on each side of an error a patch may drop. */
  private static final int REACH = 3;

  /** A patch after which this many tokens parse is as good as any. */
  private static final int LOOKAHEAD = 12;

  private static final int LONGEST_INSERTION = 24;

  private final Definition<P, ?> language;
  private final Source source;
  private final Endings endings;
  private final List<Token> patched = new ArrayList<>();

  /** The parser's stack before each of the patched tokens, and after the last. */
  private final List<StateStack> stacks = new ArrayList<>();

  private final List<Span> patches = new ArrayList<>();
  private @Nullable Source ones;

  /**
   * Writes {@code inserted} for the tokens from {@code from} up to {@code to}.
   *
   * @param reached the token at which the parser would then stop
   */
  private record Patch(int from, int to, List<TokenKind> inserted, int reached) {
    /** What the writer typed is worth more than a guess. */
    int cost() {
      return inserted.size() + 2 * (to - from);
    }

    boolean beats(Patch other) {
      return reached != other.reached ? reached > other.reached : cost() < other.cost();
    }
  }

  /** Takes in the start of a program, or all of it. */
  Recovery(Definition<P, ?> language, Source source, List<Token> tokens) {
    this.language = language;
    this.source = source;
    this.endings = new Endings(language.grammar().kinds());
    stacks.add(language.grammar().emptyStack());
    int settled = 0;
    int next = 0;
    while (next < tokens.size()) {
      if (add(tokens.get(next))) {
        next++;
      } else if (patches.size() == MAX_PATCHES) {
        patches.add(Span.of(tokens.subList(next, tokens.size())));
        break;
      } else {
        Patch patch = bestPatch(tokens, Math.max(settled, next - REACH), next);
        apply(patch, tokens, next);
        next = patch.to();
        settled = next;
      }
    }
  }

  StateStack stack() {
    return stacks.get(patched.size());
  }

  /** Where tokens were dropped or made up. */
  List<Span> patches() {
    return patches;
  }

  /** Adds a token if it fits. */
  boolean add(Token token) {
    StateStack next = stack().after(token.kind());
    if (next != null) {
      patched.add(token);
      stacks.add(next);
    }
    return next != null;
  }

  /** Makes up a token, and adds it if it fits. */
  void invent(TokenKind kind) {
    int at = end();
    if (kind.role() != TokenKind.Role.NUMBER) {
      add(new Token(kind, source, at, at));
      return;
    }
    // A checker reads the value of a size, and a token's text is what its source has at its place.
    if (ones == null) {
      ones = new Source("", "1".repeat(source.text().length() + 1));
    }
    add(new Token(kind, ones, at, at + 1));
  }

  /** Ends whatever is still open, and checks the result; null if even that does not parse. */
  @Nullable Analysis<?> analyse(CheckListener listener) {
    if (stack().after(null) == null) {
      patches.add(Span.at(end()));
      endings.from(stack(), Integer.MAX_VALUE).forEach(this::invent);
    }
    P tree = language.grammar().parse(source, patched, null).value();
    return tree != null && language instanceof Definition.Complete<P, ?> complete
        ? complete.analyse(tree, listener)
        : null;
  }

  private int end() {
    int end = patched.isEmpty() ? 0 : patched.get(patched.size() - 1).end();
    return Math.min(end, source.text().length());
  }

  /** Any patch that it gives gets past the token at {@code stuck}, if only by dropping it. */
  private Patch bestPatch(List<Token> tokens, int earliest, int stuck) {
    Patch best = new Patch(stuck, stuck + 1, List.of(), stuck + 1);
    int horizon = Math.min(tokens.size(), stuck + LOOKAHEAD);
    for (int from = stuck; from >= earliest; from--) {
      StateStack before = stacks.get(patched.size() - (stuck - from));
      for (List<TokenKind> inserted : insertions(before)) {
        StateStack after = Endings.after(before, inserted);
        for (int to = from; after != null && to <= Math.min(horizon, stuck + REACH); to++) {
          int reached = reached(after, tokens, to, horizon);
          Patch patch = new Patch(from, to, inserted, reached);
          if ((reached > to || reached == horizon) && patch.beats(best)) {
            best = patch;
          }
        }
      }
    }
    return best;
  }

  /** Nothing, each start of a way to end the program, and each token alone. */
  private List<List<TokenKind>> insertions(StateStack stack) {
    List<List<TokenKind>> insertions = new ArrayList<>();
    List<TokenKind> ending = endings.from(stack, LONGEST_INSERTION);
    for (int length = 0; length <= ending.size(); length++) {
      insertions.add(ending.subList(0, length));
    }
    endings.kinds().forEach(kind -> insertions.add(List.of(kind)));
    return insertions;
  }

  private static int reached(StateStack start, List<Token> tokens, int from, int horizon) {
    StateStack stack = start;
    for (int next = from; next < horizon; next++) {
      stack = stack.after(tokens.get(next).kind());
      if (stack == null) {
        return next;
      }
    }
    return horizon;
  }

  private void apply(Patch patch, List<Token> tokens, int stuck) {
    int kept = patched.size() - (stuck - patch.from());
    patched.subList(kept, patched.size()).clear();
    stacks.subList(kept + 1, stacks.size()).clear();
    patches.add(
        patch.from() == patch.to()
            ? Span.at(end())
            : Span.of(tokens.subList(patch.from(), patch.to())));
    patch.inserted().forEach(this::invent);
  }
}
