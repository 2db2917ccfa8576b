import org.jspecify.annotations.NullMarked;

/** JUnit support for code that uses editions, and the conformance kit for code that is one. */
@NullMarked
module dev.esops.testkit {
  requires transitive dev.esops;
  requires transitive dev.esops.compare;
  requires transitive org.junit.jupiter.api;
  requires com.fasterxml.jackson.core;
  requires dev.esops.script;

  exports dev.esops.testkit;

  opens dev.esops.testkit to
      org.junit.platform.commons;
}
