/** Measures Trinity beside its peers in one run, and prints ratios. {@code make bench} runs it. */
@NullMarked
package trinity.benchmarks;

import org.jspecify.annotations.NullMarked;
