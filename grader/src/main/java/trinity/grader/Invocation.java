package trinity.grader;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.report.ReportFolder;

/**
 * How a class was last graded, which is saved with its results so that a review can run one team
 * again. Its paths are absolute.
 *
 * @param flags those that override keys of {@code suite.toml}
 */
public record Invocation(
    @JsonProperty(required = true) String suite,
    @JsonProperty(required = true) Map<String, String> flags,
    @JsonProperty(required = true) List<String> submissions,
    @JsonProperty(required = true) List<String> toolchains,
    @Nullable String user,
    @Nullable String overrides) {

  public void saveIn(ReportFolder folder) {
    TextFiles.write(folder.invocationFile(), Json.write(this));
  }

  /** Null for a folder that was merged, or graded by an earlier release. */
  public static @Nullable Invocation savedIn(ReportFolder folder) {
    try {
      return Json.MAPPER.readValue(folder.invocationFile().toFile(), Invocation.class);
    } catch (IOException missingOrDamaged) {
      return null;
    }
  }
}
