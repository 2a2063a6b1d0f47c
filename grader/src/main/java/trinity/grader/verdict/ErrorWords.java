package trinity.grader.verdict;

import java.util.regex.Pattern;

/** The words that announce an error in anyone's answer, in English and in Spanish. */
public final class ErrorWords {
  private static final Pattern ALARM =
      Pattern.compile(
          "\\p{L}*(?:error|exception|excepci[oó]n)\\p{L}*|unexpected|inesperad[oa]s?|invalid"
              + "|inv[aá]lid[oa]s?|ill?egal|unrecogni[sz]ed|undeclared|incompatibles?|fatal|unclosed|unterminated"
              + "|cannot|doesn|mismatch(?:ed)?|redeclared|redeclarad[oa]s?");

  /** Such as "no errors found", "errores: 0" and any warning. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?iu)\\b(?:no|0|sin|without|ning[uú]n|no (?:hay|hubo|tiene|contiene|presenta|se \\p{L}+ \\p{L}*))"
              + " *(?:\\p{L}+ )?error|\\berror(?:s|es)\\b[\\p{L} ]*\\W*(?:0|\\[\\]|none|ninguno)\\W*$"
              + "|^\\W*(?:warning|advertencia|aviso)");

  private ErrorWords() {}

  /** Takes a word in lower case. */
  public static boolean isAlarm(String word) {
    return ALARM.matcher(word).matches();
  }

  /** Whether a line announces no error, though it may have such a word. */
  public static boolean isHarmless(String line) {
    return HARMLESS.matcher(line).find();
  }
}
