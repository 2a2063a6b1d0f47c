package trinity.grader.launch;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Python 2 and 3, with PLY. */
final class Python implements HostLanguage {
  private static final Pattern TRACEBACK =
      Pattern.compile("Traceback \\(most recent call last\\):(?:\\n[ \\t].*+){0,2000}+\\n?");

  /** The innermost frame is a {@code raise}, which may take several lines. */
  private static final Pattern RAISED =
      Pattern.compile(
          "(?m)^  File .*+\\n    (?:.{0,200}: *)?raise\\b(?! NotImplemented).*+(?:\\n   .*+){0,20}+\\n\\S");

  @Override
  public List<String> crashReports() {
    return List.of(
        "Traceback \\(most recent call last\\):$(?:\\n[ \\t].*+){0,500}+\\n?",
        "^  File \".*\", line [0-9]+$(?:\\n .*+){0,3}+\\n(?:Syntax|Indentation|Tab)Error: ",
        "^SyntaxError: (?:Non-UTF-8 code starting with|encoding problem: )",
        "^Fatal Python error: ");
  }

  @Override
  public List<String> startFailures() {
    return List.of(
        "^\\S{0,200}python[\\w.]{0,9}: (?:can't open file|can't find '__main__'|No module named)");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    int last = errors.lastIndexOf("Traceback (most recent call last):");
    return last >= 0 && RAISED.matcher(errors).find(last);
  }

  @Override
  public String withoutStackTraces(String text) {
    return TRACEBACK.matcher(text).replaceAll("");
  }

  @Override
  public Map<String, String> packages() {
    return Map.of("python", "python-is-python3");
  }
}
