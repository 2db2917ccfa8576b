package dev.esops.spi;

import dev.esops.Settings;

/**
 * A service that gives their settings to {@code javax.script} engines, for hosts that create the
 * engine themselves. At most one may be installed.
 */
public interface SettingsProvider {
  /** Asked once for each engine factory, before its first script. */
  Settings settings();
}
