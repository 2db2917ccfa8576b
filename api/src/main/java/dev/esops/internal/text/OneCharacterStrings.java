package dev.esops.internal.text;

import dev.esops.JsString;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** Shares the strings of one code unit, so that reading a string by index allocates nothing. */
public final class OneCharacterStrings {
  private static final int PAGE = 256;

  // Filled on demand. Threads that race make equal, immutable strings, and either will do.
  private static final @Nullable JsString[] @Nullable [] PAGES = new JsString[PAGE][];

  private OneCharacterStrings() {}

  public static JsString of(char unit) {
    @Nullable JsString[] page = PAGES[unit / PAGE];
    if (page == null) {
      page = new JsString[PAGE];
      PAGES[unit / PAGE] = page;
    }
    JsString string = page[unit % PAGE];
    if (string == null) {
      string = JsValue.of(String.valueOf(unit));
      page[unit % PAGE] = string;
    }
    return string;
  }
}
