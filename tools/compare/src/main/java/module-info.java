import org.jspecify.annotations.NullMarked;

/**
 * Says how editions differ, and what a source file needs. Start at {@link
 * dev.esops.compare.Timeline} or {@link dev.esops.compare.check.Checker}.
 */
@NullMarked
module dev.esops.compare {
  requires transitive dev.esops.script;
  requires transitive dev.esops.syntax;
  requires dev.esops.common;

  exports dev.esops.compare;
  exports dev.esops.compare.check;
}
