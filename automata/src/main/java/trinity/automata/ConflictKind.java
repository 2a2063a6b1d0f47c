package trinity.automata;

import java.util.Locale;
import trinity.core.text.Text;

/** What competes in one cell of a parser's table. */
public enum ConflictKind {
  SHIFT_REDUCE,
  REDUCE_REDUCE,
  FOLLOW_FOLLOW,
  FIRST_FOLLOW,
  FIRST_FIRST;

  public Text words() {
    return switch (this) {
      case SHIFT_REDUCE -> Text.of("shift/reduce");
      case REDUCE_REDUCE -> Text.of("reduce/reduce");
      case FOLLOW_FOLLOW -> Text.of("follow/follow");
      case FIRST_FOLLOW -> Text.of("first/follow");
      case FIRST_FIRST -> Text.of("first/first");
    };
  }

  /** As JSON writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '/');
  }
}
