package dev.esops.spi;

import dev.esops.Settings;

/**
 * A service that gives their settings to {@code javax.script} engines, for hosts that create the
 * engine themselves. At most one may be installed.
 */
public interface SettingsProvider {
  /** The settings for scripts. Each engine factory asks once, before its first script. */
  Settings settings();
}
