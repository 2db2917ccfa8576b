package dev.esops.common.realm;

import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/**
 * ECMA-402, which {@code esops-intl} provides through {@link java.util.ServiceLoader}. Each method
 * has its receiver converted already, and reads the locales and options from the call's arguments.
 */
public interface IntlProvider {
  /** What a locale method of {@code Date.prototype} shows unless its options say otherwise. */
  enum Shown {
    DATE,
    TIME,
    DATE_AND_TIME
  }

  /** The {@code Intl} object. */
  Blueprint intl();

  /** A Number or BigInt as text. */
  String formatNumber(BuiltinCall in, JsValue x);

  /** A valid time value as text. */
  String formatDate(BuiltinCall in, double time, Shown shown);

  /** -1, 0 or 1. */
  int compare(BuiltinCall in, String x, String y);

  /** The text in one case; null if the locale has no rules of its own for that. */
  @Nullable String changeCase(BuiltinCall in, String text, boolean upper);
}
