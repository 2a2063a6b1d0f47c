package trinity.grader.unpack;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one team handed in.
 *
 * @param origin a folder, an archive or a single file, which is only ever read
 * @param part the team's own entry, if the origin is a zip of the whole class
 */
public record Submission(String name, Path origin, @Nullable String part) {}
