package dev.esops.internal.prelude;

/** What a prelude can use as it loads that need not be the same for every evaluation. */
public enum Influence {
  ZONE,
  LOCALE,
  CLOCK,
  RANDOM_NUMBER,
  JAVA_FUNCTION
}
