package trinity.grader.interview.tokens;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Literals;
import trinity.lexer.TokenKind;

/** How a team writes one kind of token: fixed atoms, and slots for its place and its value. */
record TokenTemplate(TokenKind kind, List<Piece> pieces) {
  /** What a piece of a template stands for. */
  enum Slot {
    FIXED,
    LINE,
    COLUMN,
    /** A number that is not judged, such as an offset or the token's length. */
    OTHER_NUMBER,
    VALUE
  }

  /** One atom of the template, or one slot. */
  record Piece(Slot slot, String text, boolean startsLine) {
    static Piece of(Slot slot, Atom atom) {
      return new Piece(slot, slot == Slot.FIXED ? atom.text() : "", atom.startsLine());
    }
  }

  /**
   * What a template reads at one place of an answer.
   *
   * @param end the index of the atom after it
   * @param line -1 if the template has none, and likewise the column
   */
  record Match(TokenTemplate template, int end, int line, int column, String value) {}

  boolean has(Slot slot) {
    return pieces.stream().anyMatch(piece -> piece.slot() == slot);
  }

  String fixedText() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }

  /**
   * Reads from an atom on; null if the template does not fit.
   *
   * @param string the content of the string that is due, since strings have no form of their own
   */
  @Nullable Match match(Atoms atoms, int start, String string) {
    int at = start;
    int line = -1;
    int column = -1;
    String value = "";
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.slot() == Slot.VALUE && kind.role() == TokenKind.Role.STRING) {
        int offset = at == 0 ? 0 : atoms.get(at - 1).end();
        int end = Literals.match(string, atoms.text(), offset);
        if (end < 0) {
          return null;
        }
        at = atoms.indexAt(end);
        value = string;
        continue;
      } else if (at == atoms.size()
          || (i > 0 && atoms.get(at).startsLine() != piece.startsLine())) {
        return null;
      }
      String text = read(piece, atoms, at);
      if (text == null) {
        return null;
      }
      line = piece.slot() == Slot.LINE ? Integer.parseInt(text) : line;
      column = piece.slot() == Slot.COLUMN ? Integer.parseInt(text) : column;
      value = piece.slot() == Slot.VALUE ? text : value;
      at = atoms.indexAt(atoms.get(at).start() + text.length());
      boolean wantsPoint = i + 1 < pieces.size() && pieces.get(i + 1).text().equals(".");
      at += piece.slot() == Slot.VALUE && !wantsPoint && atoms.isBarePoint(at) ? 1 : 0;
    }
    return at == start ? null : new Match(this, at, line, column, value);
  }

  private @Nullable String read(Piece piece, Atoms atoms, int at) {
    Atom atom = atoms.get(at);
    return switch (piece.slot()) {
      case FIXED -> atom.text().equals(piece.text()) ? atom.text() : null;
      case VALUE -> kind.role() == TokenKind.Role.NAME ? atoms.nameAt(at) : atoms.numberAt(at);
      default -> atom.isDigits() && atom.text().length() < 10 ? atom.text() : null;
    };
  }

  /** For instance {@code TkId ( " «value» " ) «line» «column»}. */
  @Override
  public String toString() {
    return pieces.stream()
        .map(
            piece ->
                piece.slot() == Slot.FIXED
                    ? piece.text()
                    : "«" + piece.slot().name().toLowerCase(Locale.ROOT).replace('_', ' ') + "»")
        .collect(Collectors.joining(" "));
  }
}
