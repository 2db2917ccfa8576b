import org.jspecify.annotations.NullMarked;

/** Says how editions differ. Start at {@link dev.esops.compare.Timeline}. */
@NullMarked
module dev.esops.compare {
  requires transitive dev.esops.script;
  requires dev.esops.common;

  exports dev.esops.compare;
}
