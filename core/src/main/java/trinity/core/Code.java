package trinity.core;

/**
 * The stable name of a kind of diagnostic, such as {@code E0301}; {@code trinity explain} has a
 * page for each. {@link CommonCode} holds those that languages share, and a language keeps its own
 * in an enum beside the stage that reports them.
 */
public interface Code {
  /** {@code E} for an error or {@code W} for a warning, {@code 0}, the category, and two digits. */
  String id();

  default boolean isError() {
    return id().charAt(0) == 'E';
  }

  default Category category() {
    return Category.values()[id().charAt(2) - '0'];
  }

  /** What went wrong, in the order of the digit that stands for it. */
  enum Category {
    FILE,
    LEXICAL,
    SYNTAX,
    STATIC,
    ABORT,
    LIMIT
  }
}
