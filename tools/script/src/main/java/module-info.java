import org.jspecify.annotations.NullMarked;

/** Compiles and evaluates scripts under any edition. Start at {@link dev.esops.script.Script}. */
@NullMarked
module dev.esops.script {
  requires transitive dev.esops;
  requires transitive dev.esops.syntax;
  requires dev.esops.common;
  requires static org.objectweb.asm; // The jar has a relocated copy.

  exports dev.esops.script;
}
