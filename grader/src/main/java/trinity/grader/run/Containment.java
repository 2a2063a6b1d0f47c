package trinity.grader.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How submissions are to be kept apart from the machine, and from the answers.
 *
 * @param user whom to run them as, in place of the sandbox; null for the grader's own user
 * @param commands every command and build of the suite
 * @param secrets the real paths that the sandbox must never show
 * @param environment the variables that the suite sets
 */
public record Containment(
    SandboxMode mode,
    @Nullable String user,
    List<Path> toolchains,
    List<String> commands,
    List<Path> secrets,
    Map<String, String> environment) {}
