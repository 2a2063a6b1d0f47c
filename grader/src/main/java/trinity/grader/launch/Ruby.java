package trinity.grader.launch;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Ruby, with Racc. */
final class Ruby implements HostLanguage {
  private static final String FRAME = "^(?!\\s).{1,300}?:[0-9]+:in [`'].{1,200}?': (?!warning: )";
  private static final Pattern REPORT = Pattern.compile("(?m)" + FRAME);
  private static final Pattern FRAMES =
      Pattern.compile("(?m)" + FRAME + "|^\\s++from .{1,300}?:[0-9]+(?::in .*+)?$\\n?");

  /** The exceptions that Ruby itself raises at a slip. */
  private static final Pattern SLIP =
      Pattern.compile(
          "\\((?:(?:NoMethod|Name|Type|Argument|ZeroDivision|Index|Key|Range|FloatDomain|Frozen|Load"
              + "|SystemStack|NoMemory|NotImplemented|LocalJump|IO|EOF)Error"
              + "|(?:Errno|Encoding|Math|ExceptionForMatrix)::\\w+)\\)");

  @Override
  public List<String> crashReports() {
    return List.of(FRAME, "\\.rb:[0-9]+: (?!warning: )");
  }

  @Override
  public List<String> startFailures() {
    return List.of("^\\S{0,200}ruby[\\w.]{0,9}: No such file or directory -- ");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    return REPORT.matcher(errors).find() && !SLIP.matcher(errors).find();
  }

  @Override
  public String withoutStackTraces(String text) {
    return text.contains(":in ") ? FRAMES.matcher(text).replaceAll("") : text;
  }

  @Override
  public Map<String, String> packages() {
    return Map.of("ruby|rake", "ruby", "racc", "racc");
  }
}
