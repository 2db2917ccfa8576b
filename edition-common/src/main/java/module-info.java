import org.jspecify.annotations.NullMarked;

/** What editions share: number text, realms and the built-in library. */
@NullMarked
@SuppressWarnings("module") // The modules that it names are compiled after it.
module dev.esops.common {
  requires transitive dev.esops;

  exports dev.esops.common;
  exports dev.esops.common.algorithm;
  exports dev.esops.common.years;
  exports dev.esops.common.realm to
      dev.esops.compare,
      dev.esops.intl,
      dev.esops.jsr223,
      dev.esops.script,
      dev.esops.web;
  exports dev.esops.common.library to
      dev.esops.compare;
  exports dev.esops.common.library.date to
      dev.esops.intl;
  exports dev.esops.common.library.generator to
      dev.esops.script;
  exports dev.esops.common.library.iterator to
      dev.esops.intl;
  exports dev.esops.common.library.json to
      dev.esops.script;
  exports dev.esops.common.library.promise to
      dev.esops.script;
  exports dev.esops.common.library.regexp to
      dev.esops.script;
  exports dev.esops.common.library.string to
      dev.esops.intl;
  exports dev.esops.common.number to
      dev.esops.intl,
      dev.esops.script,
      dev.esops.syntax;
  exports dev.esops.common.regexp to
      dev.esops.compare,
      dev.esops.script,
      dev.esops.syntax;
  exports dev.esops.common.unicode to
      dev.esops.syntax;
  exports dev.esops.common.older to
      dev.esops.all,
      dev.esops.es1,
      dev.esops.es5,
      dev.esops.es2019;

  uses dev.esops.common.realm.IntlProvider;
}
