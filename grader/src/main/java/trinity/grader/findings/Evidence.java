package trinity.grader.findings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.generator.shrink.Trait;

/** All the answers of one team so far, and what they say of each trait. */
final class Evidence {
  private final List<Observation> all = new ArrayList<>();

  void add(Observation observation) {
    all.add(observation);
  }

  private List<Observation> against(Observation failure) {
    return all.stream().filter(each -> each.clearsItsTraitsOf(failure)).toList();
  }

  /** Whether some one program has all these traits, and not a failure's symptom. */
  boolean clears(Set<Trait> traits, Observation failure) {
    return against(failure).stream().anyMatch(each -> each.holds(traits));
  }

  /**
   * The traits of a failure that account for the most others, and for no program that is free of
   * its symptom. It tries each trait, each two and each three. Where a program with all the traits
   * is free of it, the fault depends on values, and that program is passed over.
   *
   * @param open the failures that no finding explains yet
   */
  Set<Trait> suspectsIn(Observation failure, Collection<Observation> open) {
    List<Observation> alike = open.stream().filter(each -> each.showsSymptomOf(failure)).toList();
    List<Observation> free =
        against(failure).stream().filter(each -> !each.holds(failure.traits())).toList();
    Search search =
        new Search(
            failure.traits().stream()
                .sorted()
                .map(
                    trait ->
                        new Suspicion(Set.of(trait), holders(alike, trait), holders(free, trait)))
                .toList());
    Suspicion best = search.best(new Suspicion(Set.of(), everyOne(alike), everyOne(free)));
    return best == null ? failure.traits() : best.traits();
  }

  private static BitSet holders(List<Observation> programs, Trait trait) {
    BitSet holders = new BitSet();
    IntStream.range(0, programs.size())
        .filter(at -> programs.get(at).traits().contains(trait))
        .forEach(holders::set);
    return holders;
  }

  private static BitSet everyOne(List<Observation> programs) {
    BitSet all = new BitSet();
    all.set(0, programs.size());
    return all;
  }

  /**
   * Some traits, with the programs that hold them all: those with the symptom, and those without.
   */
  private record Suspicion(Set<Trait> traits, BitSet failing, BitSet free) {
    Suspicion and(Suspicion other) {
      Suspicion both =
          new Suspicion(new TreeSet<>(traits), (BitSet) failing.clone(), (BitSet) free.clone());
      both.traits.addAll(other.traits);
      both.failing.and(other.failing);
      both.free.and(other.free);
      return both;
    }
  }

  /** Goes through the sets of traits by their size, so that of two as good the smaller wins. */
  private record Search(List<Suspicion> singles) {
    private static final int MOST_TRAITS = 3;

    @Nullable Suspicion best(Suspicion none) {
      Suspicion best = null;
      for (int size = 0; size <= MOST_TRAITS; size++) {
        best = extend(none, 0, size, best);
      }
      return best;
    }

    private @Nullable Suspicion extend(
        Suspicion some, int from, int more, @Nullable Suspicion best) {
      if (best != null && some.failing().cardinality() <= best.failing().cardinality()) {
        return best;
      } else if (more == 0) {
        return some.free().isEmpty() ? some : best;
      }
      Suspicion better = best;
      for (int at = from; at < singles.size(); at++) {
        better = extend(some.and(singles.get(at)), at + 1, more - 1, better);
      }
      return better;
    }
  }
}
