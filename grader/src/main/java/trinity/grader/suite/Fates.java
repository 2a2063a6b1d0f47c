package trinity.grader.suite;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.reference.Fate;

/**
 * What a suite with a reference of its own says of the programs that fail.
 *
 * @param rejected names or patterns of cases; null if the key is absent, and likewise {@code
 *     aborted}
 */
record Fates(@Nullable List<String> rejected, @Nullable List<String> aborted, Set<String> names) {
  static Fates read(Table root, List<CaseFiles> cases) {
    Fates fates =
        new Fates(
            root.has("rejected") ? root.texts("rejected") : null,
            root.has("aborted") ? root.texts("aborted") : null,
            cases.stream().map(CaseFiles::name).collect(Collectors.toSet()));
    for (String key : List.of("rejected", "aborted")) {
      for (String entry : root.texts(key)) {
        if (cases.stream().noneMatch(files -> fates.lists(List.of(entry), files))) {
          throw root.mistake(key, "has `" + entry + "`, which is the name of no case");
        }
      }
    }
    return fates;
  }

  /** Whether the suite has either key. */
  boolean areListed() {
    return rejected != null || aborted != null;
  }

  /** Null if the suite leaves it to the reference's exit code. */
  @Nullable Fate of(CaseFiles files) {
    if (aborted != null && lists(aborted, files)) {
      return Fate.ABORT;
    } else if (rejected != null) {
      return lists(rejected, files) ? Fate.REJECT : Fate.ACCEPT;
    }
    return null;
  }

  /** A case's full name means that case alone, though as a pattern it would match in any folder. */
  private boolean lists(List<String> entries, CaseFiles files) {
    return entries.stream()
        .anyMatch(
            entry -> names.contains(entry) ? entry.equals(files.name()) : files.matches(entry));
  }
}
