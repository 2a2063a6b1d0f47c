package trinity.checker;

import trinity.core.Wording;
import trinity.core.text.Text;

/** A type that programs may have no keyword for, so that messages call it by a common word. */
public interface TypeInWords {
  Text inWords();

  /** Any type, as a message names it. */
  static Text name(Object type) {
    return type instanceof TypeInWords worded ? worded.inWords() : Text.verbatim(type);
  }

  /** The same, between backquotes. */
  static Text quoted(Object type) {
    return type instanceof TypeInWords worded
        ? Text.concat("`", worded.inWords(), "`")
        : Text.verbatim(Wording.quote(type));
  }
}
