import org.jspecify.annotations.NullMarked;

/** Engines for {@code javax.script}, found through its {@code ScriptEngineManager}. */
@NullMarked
module dev.esops.jsr223 {
  requires transitive dev.esops;
  requires dev.esops.common;
  requires dev.esops.script;
  requires dev.esops.web;
  requires transitive java.scripting;

  uses dev.esops.spi.SettingsProvider;

  provides javax.script.ScriptEngineFactory with
      dev.esops.jsr223.Factory,
      dev.esops.jsr223.NumberedFactory.At0,
      dev.esops.jsr223.NumberedFactory.At1,
      dev.esops.jsr223.NumberedFactory.At2,
      dev.esops.jsr223.NumberedFactory.At3,
      dev.esops.jsr223.NumberedFactory.At4,
      dev.esops.jsr223.NumberedFactory.At5,
      dev.esops.jsr223.NumberedFactory.At6,
      dev.esops.jsr223.NumberedFactory.At7,
      dev.esops.jsr223.NumberedFactory.At8,
      dev.esops.jsr223.NumberedFactory.At9,
      dev.esops.jsr223.NumberedFactory.At10,
      dev.esops.jsr223.NumberedFactory.At11,
      dev.esops.jsr223.NumberedFactory.At12,
      dev.esops.jsr223.NumberedFactory.At13,
      dev.esops.jsr223.NumberedFactory.At14,
      dev.esops.jsr223.NumberedFactory.At15,
      dev.esops.jsr223.NumberedFactory.At16,
      dev.esops.jsr223.NumberedFactory.At17,
      dev.esops.jsr223.NumberedFactory.At18,
      dev.esops.jsr223.NumberedFactory.At19,
      dev.esops.jsr223.NumberedFactory.At20,
      dev.esops.jsr223.NumberedFactory.At21,
      dev.esops.jsr223.NumberedFactory.At22,
      dev.esops.jsr223.NumberedFactory.At23,
      dev.esops.jsr223.NumberedFactory.At24,
      dev.esops.jsr223.NumberedFactory.At25,
      dev.esops.jsr223.NumberedFactory.At26,
      dev.esops.jsr223.NumberedFactory.At27,
      dev.esops.jsr223.NumberedFactory.At28,
      dev.esops.jsr223.NumberedFactory.At29,
      dev.esops.jsr223.NumberedFactory.At30,
      dev.esops.jsr223.NumberedFactory.At31;
}
