package trinity.core.text;

/**
 * The {@code %s}, {@code %2$s} and {@code %%} of a sentence. {@code String.format} reads the same,
 * but loading it would slow every run that reports an error.
 */
final class Placeholders {
  private Placeholders() {}

  /** A placeholder that has no argument stays as it is, so a faulty catalogue hides no message. */
  static String fill(String sentence, String[] arguments) {
    StringBuilder filled = new StringBuilder();
    int next = 0;
    int from = 0;
    for (int at = sentence.indexOf('%'); at >= 0; at = sentence.indexOf('%', from)) {
      filled.append(sentence, from, at);
      int numbered = sentence.startsWith("$s", at + 2) ? sentence.charAt(at + 1) - '1' : -1;
      if (sentence.startsWith("%s", at) && next < arguments.length) {
        filled.append(arguments[next++]);
        from = at + "%s".length();
      } else if (numbered >= 0 && numbered < arguments.length) {
        filled.append(arguments[numbered]);
        from = at + "%1$s".length();
      } else {
        filled.append('%');
        from = at + (sentence.startsWith("%%", at) ? 2 : 1);
      }
    }
    return filled.append(sentence, from, sentence.length()).toString();
  }
}
