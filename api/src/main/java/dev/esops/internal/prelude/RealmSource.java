package dev.esops.internal.prelude;

import dev.esops.Operations;
import dev.esops.spi.Realm;

/** What makes the realms of settings that have a prelude. The script module supplies it. */
public interface RealmSource {
  /** A realm for {@code ops}, which have none yet. No edition has claimed it. */
  Realm newRealm(Operations ops);
}
