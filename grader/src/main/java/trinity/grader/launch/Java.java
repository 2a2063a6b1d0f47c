package trinity.grader.launch;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Java, with JFlex and CUP. */
final class Java implements HostLanguage {
  private static final Pattern FRAMES =
      Pattern.compile("(?m)^\\t(?:at |\\.\\.\\. ).*+\\n?|Exception in thread \"[^\"\\n]*+\" ");

  /** The platform's classes come of slips, but for the general ones that people throw. */
  private static final Pattern OWN =
      Pattern.compile(
          "Exception in thread \"[^\"\\n]*+\" "
              + "(?:(?!java\\.)|java\\.lang\\.(?:Error|Exception|RuntimeException): (?!java\\.))");

  @Override
  public List<String> crashReports() {
    return List.of(
        "Exception in thread \"",
        "^# A fatal error has been detected by the Java Runtime",
        "\\.java:[0-9]+: error: ");
  }

  @Override
  public List<String> startFailures() {
    return List.of(
        "^Error: (?:Could not find or load main class|Unable to access jarfile)",
        "^Error: (?:Invalid or corrupt jarfile|Main method (?:not found|is not|must return))",
        "^Error: (?:LinkageError occurred while loading|Unable to initialize) main class.*+\\n?",
        "^Error occurred during initialization of (?:VM|boot layer)\\n?",
        "^Error: Could not create the Java Virtual Machine",
        "^no main manifest attribute");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    return OWN.matcher(errors).find();
  }

  @Override
  public String withoutStackTraces(String text) {
    return text.contains("\tat ") ? FRAMES.matcher(text).replaceAll("") : text;
  }

  @Override
  public Map<String, String> packages() {
    return Map.of("mvn", "maven");
  }
}
