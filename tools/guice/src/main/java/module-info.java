import org.jspecify.annotations.NullMarked;

/** Injection of editions. */
@NullMarked
module dev.esops.guice {
  requires transitive com.google.guice;
  requires transitive dev.esops;

  exports dev.esops.guice;
}
