import org.jspecify.annotations.NullMarked;

/** Engines for {@code javax.script}, found through its {@code ScriptEngineManager}. */
@NullMarked
module dev.esops.jsr223 {
  requires transitive dev.esops;
  requires dev.esops.script;
  requires transitive java.scripting;

  provides javax.script.ScriptEngineFactory with
      dev.esops.jsr223.Factory.Newest,
      dev.esops.jsr223.Factory.Es1,
      dev.esops.jsr223.Factory.Es3,
      dev.esops.jsr223.Factory.Es5,
      dev.esops.jsr223.Factory.Es2019,
      dev.esops.jsr223.Factory.Es2025;
}
