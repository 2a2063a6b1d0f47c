package trinity.grader.suite;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How one case is marked.
 *
 * @param hidden whether students may learn nothing of it but their marks
 */
public record Rules(
    @Nullable String group,
    BigDecimal weight,
    boolean hidden,
    Comparison comparison,
    Duration timeout) {}
