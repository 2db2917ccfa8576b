package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.compare.Timeline;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The published editions and the target. A set of them is a {@code long} with a bit for each, so
 * that one walk of a tree answers for all.
 */
final class EditionSets {
  static final long ALL = -1;

  final Edition target;
  final long targetBit;

  /** Oldest first, with the target's settings. */
  final List<Edition> published;

  /** By bit. A target that is a plugin's comes after the published ones. */
  final List<Edition> members;

  EditionSets(Edition target, Collection<Edition> known) {
    this.target = target;
    List<Edition> found =
        known.stream()
            .filter(each -> each.base().isEmpty())
            .sorted(Comparator.comparingInt(Edition::year))
            .map(each -> each.id().equals(target.id()) ? target : each.with(target.settings()))
            .toList();
    published = found.isEmpty() ? List.of(target) : found;
    members = Stream.concat(published.stream(), Stream.of(target)).distinct().toList();
    if (members.size() > Long.SIZE) {
      throw new IllegalArgumentException("At most " + Long.SIZE + " editions can be compared");
    }
    targetBit = 1L << members.indexOf(target);
  }

  Edition newest() {
    return published.get(published.size() - 1);
  }

  /** Those that pass. The spare bits follow the newest, so that a full set equals {@link #ALL}. */
  long where(Predicate<Edition> test) {
    long set = 0;
    for (int bit = 0; bit < members.size(); bit++) {
      set |= test.test(members.get(bit)) ? 1L << bit : 0;
    }
    boolean hasNewest = (set >> (published.size() - 1) & 1) != 0;
    return hasNewest ? set | (ALL << 1 << (members.size() - 1)) : set;
  }

  boolean hasTarget(long set) {
    return (set & targetBit) != 0;
  }

  /** The oldest edition from which all later ones are in the set. */
  Optional<Edition> oldest(long set) {
    int index = published.size();
    while (index > 0 && (set >> (index - 1) & 1) != 0) {
      index--;
    }
    return published.stream().skip(index).findFirst();
  }

  /** Says that the target lacks something that the editions of the set have. */
  String lack(String what, long having) {
    List<Edition> others =
        published.stream().filter(each -> (having >> published.indexOf(each) & 1) != 0).toList();
    String where =
        oldest(having)
            .filter(first -> first.year() > target.year())
            .map(first -> first.id().toUpperCase(Locale.ROOT) + " added it")
            .orElseGet(
                () ->
                    others.isEmpty()
                        ? "a later edition added it"
                        : "it is in " + Timeline.label(others));
    return what + " is not in " + target + "; " + where;
  }
}
