import org.jspecify.annotations.NullMarked;

/** JavaScript's values and abstract operations. Start at {@link dev.esops.Edition}. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are compiled after it.
module dev.esops {
  requires transitive org.slf4j;
  requires transitive org.jspecify;

  exports dev.esops;
  exports dev.esops.spi;
  exports dev.esops.trace;
  exports dev.esops.internal to
      dev.esops.common,
      dev.esops.compare,
      dev.esops.intl,
      dev.esops.jsr223,
      dev.esops.script,
      dev.esops.syntax,
      dev.esops.web;
  exports dev.esops.internal.jobs to
      dev.esops.cli,
      dev.esops.common,
      dev.esops.jsr223,
      dev.esops.script,
      dev.esops.web;
  exports dev.esops.internal.limits to
      dev.esops.common,
      dev.esops.script,
      dev.esops.web;
  exports dev.esops.internal.printing to
      dev.esops.cli,
      dev.esops.web;
  exports dev.esops.internal.prelude to
      dev.esops.common,
      dev.esops.intl,
      dev.esops.script;
  exports dev.esops.internal.shortcuts to
      dev.esops.script;
  exports dev.esops.internal.text to
      dev.esops.common;
  exports dev.esops.interop to
      dev.esops.common,
      dev.esops.jsr223,
      dev.esops.script;

  uses dev.esops.spi.EditionProvider;
}
