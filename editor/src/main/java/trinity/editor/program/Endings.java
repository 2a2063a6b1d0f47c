package trinity.editor.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.parser.StateStack;

/** Finds, from the parser's tables alone, tokens that would finish a program. */
final class Endings {
  /** No construct needs this many more symbols on the stack in order to end. */
  private static final int HEADROOM = 16;

  /**
   * A name comes first because, being undeclared, it gets the type that fits everywhere. A string
   * is never the only thing that fits.
   */
  private static final List<Role> PREFERRED =
      List.of(Role.NAME, Role.PUNCTUATION, Role.KEYWORD, Role.NUMBER, Role.OPERATOR);

  private final List<TokenKind> kinds;

  /** The ways down so far, by the edge that they start from: most serve again. */
  private final Map<Integer, List<List<TokenKind>>> found = new HashMap<>();

  private record Path(StateStack stack, List<TokenKind> tokens) {
    int cost() {
      return tokens.size() + 2 * stack.depth();
    }

    Path then(TokenKind kind, StateStack next) {
      List<TokenKind> longer = new ArrayList<>(tokens);
      longer.add(kind);
      return new Path(next, longer);
    }
  }

  Endings(List<TokenKind> all) {
    kinds =
        all.stream()
            .filter(kind -> PREFERRED.contains(kind.role()))
            .sorted(Comparator.comparingInt(kind -> PREFERRED.indexOf(kind.role())))
            .toList();
  }

  /** The kinds of token that may be made up, the most harmless first. */
  List<TokenKind> kinds() {
    return kinds;
  }

  /** Ends the open constructs, innermost first, and stops early once it has {@code enough}. */
  List<TokenKind> from(StateStack start, int enough) {
    List<TokenKind> ending = new ArrayList<>();
    StateStack stack = start;
    while (ending.size() < enough && stack.after(null) == null) {
      Path path = wayDown(stack);
      if (path == null) {
        break;
      }
      ending.addAll(path.tokens());
      stack = path.stack();
    }
    return ending;
  }

  /** Tokens that lead to a lower stack, or to a whole program. */
  private @Nullable Path wayDown(StateStack start) {
    List<List<TokenKind>> known =
        found.computeIfAbsent(start.lastEdge(), edge -> new ArrayList<>());
    for (List<TokenKind> tokens : known) {
      StateStack end = after(start, tokens);
      if (end != null && isDown(end, start)) {
        return new Path(end, tokens);
      }
    }
    Path path = search(start);
    if (path != null) {
      known.add(path.tokens());
    }
    return path;
  }

  /** Tries short paths and low stacks first, and each edge of the automaton once at each depth. */
  private @Nullable Path search(StateStack start) {
    Queue<Path> paths = new PriorityQueue<>(Comparator.comparingInt(Path::cost));
    paths.add(new Path(start, List.of()));
    Set<List<Integer>> seen = new HashSet<>();
    while (!paths.isEmpty()) {
      Path path = paths.remove();
      for (TokenKind kind : kinds) {
        StateStack next = path.stack().after(kind);
        if (next == null || next.depth() > start.depth() + HEADROOM) {
          continue;
        }
        if (isDown(next, start)) {
          return path.then(kind, next);
        } else if (seen.add(List.of(next.lastEdge(), next.depth()))) {
          paths.add(path.then(kind, next));
        }
      }
    }
    return null;
  }

  private static boolean isDown(StateStack stack, StateStack start) {
    return stack.depth() < start.depth() || stack.after(null) != null;
  }

  /** The stack after some tokens; null if they do not fit. */
  static @Nullable StateStack after(StateStack start, List<TokenKind> tokens) {
    StateStack stack = start;
    for (TokenKind kind : tokens) {
      stack = stack == null ? null : stack.after(kind);
    }
    return stack;
  }
}
