package trinity.toolkit.listing;

/** Terminal colours, or none. */
public enum Palette {
  PLAIN,
  ANSI;

  String strong(String text) {
    return paint("1", text);
  }

  String faint(String text) {
    return paint("2", text);
  }

  String error(String text) {
    return paint("1;31", text);
  }

  String warning(String text) {
    return paint("1;33", text);
  }

  String margin(String text) {
    return paint("1;34", text);
  }

  String type(String text) {
    return paint("32", text);
  }

  private String paint(String style, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + style + "m" + text + "\033[0m";
  }
}
