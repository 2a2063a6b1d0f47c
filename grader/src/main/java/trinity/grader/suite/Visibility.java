package trinity.grader.suite;

import java.util.Locale;

/** When Gradescope shows a case to its student, in Gradescope's own words. */
public enum Visibility {
  HIDDEN,
  AFTER_DUE_DATE,
  AFTER_PUBLISHED,
  VISIBLE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
