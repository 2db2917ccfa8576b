import org.jspecify.annotations.NullMarked;

/** What editions share: number text, realms and the built-in library. */
@NullMarked
module dev.esops.common {
  requires transitive dev.esops;
  requires ch.randelshofer.fastdoubleparser;

  exports dev.esops.common;
  exports dev.esops.common.algorithm;
  exports dev.esops.common.number;
}
