import org.jspecify.annotations.NullMarked;

/** JavaScript's values and abstract operations. Start at {@link dev.esops.Edition}. */
@NullMarked
module dev.esops {
  requires transitive org.slf4j;
  requires transitive org.jspecify;

  exports dev.esops;
  exports dev.esops.spi;
  exports dev.esops.trace;

  uses dev.esops.spi.EditionProvider;
}
