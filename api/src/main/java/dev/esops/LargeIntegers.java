package dev.esops;

/**
 * What a Java integer of 2<sup>53</sup> or more in size is to a script. A number cannot hold one:
 * from there on, several integers share each double. Smaller integers are always numbers.
 */
public enum LargeIntegers {
  /** A BigInt, which is the default. An edition that has no BigInt refuses to read one. */
  BIGINT,

  /** A string of its digits, which fits an integer parameter again. */
  TEXT,

  /** The nearest number, as a browser reads it from JSON. Different integers may then be equal. */
  ROUNDED
}
