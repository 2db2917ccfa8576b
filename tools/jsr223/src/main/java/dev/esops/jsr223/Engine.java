package dev.esops.jsr223;

import dev.esops.EsopsException;
import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.interop.SharedValues;
import dev.esops.interop.UnreadableValue;
import dev.esops.script.Script;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Objects;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** An engine for one edition, with a realm for each engine scope. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  private final Factory factory;
  private final Configuration configuration;

  /** The context that the engine has at each call. */
  private final Implementation.Home ownHome = work -> runIn(engineScopeOf(context), context, work);

  Engine(Factory factory) {
    super(new EngineBindings());
    this.factory = factory;
    this.configuration = new Configuration(factory);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new EngineBindings();
  }

  @Override
  public @Nullable Object eval(String source, ScriptContext in) throws ScriptException {
    return eval(source, engineScopeOf(in), in);
  }

  /** The inherited one makes a context, which takes longer than most scripts. */
  @Override
  public @Nullable Object eval(String source, Bindings bindings) throws ScriptException {
    return eval(source, Objects.requireNonNull(bindings, "bindings"), context);
  }

  @Override
  public @Nullable Object eval(Reader source, ScriptContext in) throws ScriptException {
    // jrunscript starts every "js" engine with shell helpers that need Nashorn's extensions.
    return "<system-init>".equals(in.getAttribute(FILENAME)) ? null : eval(text(source), in);
  }

  @Override
  public CompiledScript compile(String source) throws ScriptException {
    Script script = compile(source, scopes(engineScopeOf(context), context));
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext in) throws ScriptException {
        return run(script, scopes(engineScopeOf(in), in));
      }

      @Override
      public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
        return bindings == null ? eval(context) : run(script, scopes(bindings, context));
      }

      @Override
      public ScriptEngine getEngine() {
        return Engine.this;
      }
    };
  }

  @Override
  public CompiledScript compile(Reader source) throws ScriptException {
    return compile(text(source));
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(ownHome, null, name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      Object self, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(homeOf(self), objectOf(self), name, arguments);
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    ScriptContext in = context;
    Bindings engineScope = engineScopeOf(in);
    return Implementation.of(type, work -> runIn(engineScope, in, work), null);
  }

  @Override
  public <T> @Nullable T getInterface(Object self, Class<T> type) {
    return Implementation.of(type, homeOf(self), objectOf(self));
  }

  private @Nullable Object eval(String source, Bindings engineScope, ScriptContext in)
      throws ScriptException {
    Scopes scopes = scopes(engineScope, in);
    return run(compile(source, scopes), scopes);
  }

  private Scopes scopes(Bindings engineScope, ScriptContext in) throws ScriptException {
    try {
      return configuration.scopes(engineScope, in);
    } catch (IllegalArgumentException misconfigured) {
      throw Failures.of(misconfigured, null);
    }
  }

  private Script compile(String source, Scopes scopes) throws ScriptException {
    Object given = Scopes.attribute(scopes.engineScope(), scopes.context(), FILENAME);
    String name = given == null ? "<eval>" : given.toString();
    try {
      return factory.texts.compile(
          scopes.edition(), Objects.requireNonNull(source, "source"), name);
    } catch (EsopsException failure) {
      throw Failures.of(failure, name);
    }
  }

  private static @Nullable Object run(Script script, Scopes scopes) throws ScriptException {
    try {
      return Sessions.of(scopes)
          .<@Nullable Object>run(scopes, ops -> SharedValues.toJava(ops, script.runAndSettle(ops)));
    } catch (UnreadableValue unreadable) {
      throw Failures.of(unreadable.within(scopes.engineScope(), script.source()), null);
    } catch (RuntimeException failure) {
      throw Failures.of(failure, null);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private static @Nullable Object invoke(
      Implementation.Home home,
      @Nullable JsObject self,
      String name,
      @Nullable Object @Nullable [] arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    Object result;
    try {
      result =
          home.run(
              ops ->
                  Invocations.call(
                      ops,
                      self,
                      Invocations.find(ops, self, name),
                      arguments,
                      SharedValues::toJava));
    } catch (RuntimeException failure) {
      throw Failures.of(failure, null);
    }
    if (result == Invocations.ABSENT) {
      throw new NoSuchMethodException("There is no function " + name);
    }
    return result;
  }

  private @Nullable Object runIn(
      Bindings engineScope, ScriptContext in, Function<Operations, @Nullable Object> work) {
    Scopes scopes = configuration.scopes(engineScope, in);
    return Sessions.of(scopes).<@Nullable Object>run(scopes, work);
  }

  /** An object's methods see the bindings that it was made in, as they are at each call. */
  @SuppressWarnings("ReferenceEquality")
  private Implementation.Home homeOf(@Nullable Object self) {
    if (!(self instanceof ScriptObject mirror)) {
      return ownHome;
    }
    Session session = mirror.session();
    return work -> {
      Scopes last = session.scopes();
      ScriptContext in = engineScopeOf(context) == last.engineScope() ? context : last.context();
      Scopes now = configuration.scopes(last.engineScope(), in);
      return session.<@Nullable Object>run(session.isFor(now.edition()) ? now : last, work);
    };
  }

  private static JsObject objectOf(@Nullable Object self) {
    if (self instanceof ScriptObject mirror) {
      return mirror.object();
    }
    if (self instanceof JsObject object) {
      return object;
    }
    throw new IllegalArgumentException(
        (self == null ? "null" : "A " + self.getClass().getName()) + " is not a script's object");
  }

  private static Bindings engineScopeOf(ScriptContext in) {
    return Objects.requireNonNull(in, "context").getBindings(ScriptContext.ENGINE_SCOPE);
  }

  private static String text(Reader source) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      Objects.requireNonNull(source, "source").transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return text.toString();
  }
}
