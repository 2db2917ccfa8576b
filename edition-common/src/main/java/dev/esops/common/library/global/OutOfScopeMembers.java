package dev.esops.common.library.global;

import static dev.esops.common.realm.Declaration.outOfScope;
import static dev.esops.common.realm.Declaration.prototype;

import dev.esops.common.library.iterator.Iterators;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Declaration;
import java.util.List;

/** The members of the globals that this library leaves out, for tools that ask who has what. */
final class OutOfScopeMembers {
  static final Blueprint PROMISE =
      object(
          "Promise",
          outOfScope("all", 2015),
          outOfScope("race", 2015),
          outOfScope("reject", 2015),
          outOfScope("resolve", 2015),
          outOfScope("allSettled", 2020),
          outOfScope("any", 2021),
          outOfScope("withResolvers", 2024),
          outOfScope("try", 2025),
          prototype(
              object(
                  "Promise.prototype",
                  outOfScope("catch", 2015),
                  outOfScope("then", 2015),
                  outOfScope("finally", 2018))));

  static final Blueprint PROXY = object("Proxy", outOfScope("revocable", 2015));

  static final Blueprint ITERATOR =
      object(
          "Iterator",
          outOfScope("from", 2025),
          outOfScope("concat", 2026),
          prototype(Iterators.PROTOTYPE));

  private OutOfScopeMembers() {}

  private static Blueprint object(String title, Declaration... members) {
    return Blueprint.object(title, () -> List.of(members));
  }
}
