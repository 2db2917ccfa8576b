package dev.esops;

/** How much of Java a script may use. Each level includes those before it. */
public enum Access {
  /** Maps, collections, functions and the other data, and the types that the settings allow. */
  DATA,

  /**
   * The public instance methods and fields of what a script is handed, and of what those return.
   * Collections, strings and numbers have Java's methods where JavaScript has none of that name.
   * Scripts can catch what Java throws. Reflection and class loaders stay out of reach.
   */
  MEMBERS,

  /**
   * Any public class, by {@code Java.type} or its full name. That includes files, the network and
   * {@code System.exit}, so it is for trusted scripts only.
   */
  ALL
}
