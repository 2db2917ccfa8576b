package dev.esops.common.library.regexp;

import dev.esops.JsObject;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;

/** The flags, in the order that {@code flags} reads them, with the year of each one's getter. */
enum Flag {
  HAS_INDICES('d', "hasIndices", 2022),
  GLOBAL('g', "global", 2015),
  IGNORE_CASE('i', "ignoreCase", 2015),
  MULTILINE('m', "multiline", 2015),
  DOT_ALL('s', "dotAll", 2018),
  UNICODE('u', "unicode", 2015),
  UNICODE_SETS('v', "unicodeSets", 2024),
  STICKY('y', "sticky", 2015);

  final char letter;
  final String property;
  final int since;

  Flag(char letter, String property, int since) {
    this.letter = letter;
    this.property = property;
    this.since = since;
  }

  /** Asks an object for the flag as a script would. */
  boolean isSetOn(BuiltinCall in, JsObject object) {
    in.budget().spend(2);
    return in.ops().toBoolean(Perform.get(in.ops(), object, property));
  }
}
