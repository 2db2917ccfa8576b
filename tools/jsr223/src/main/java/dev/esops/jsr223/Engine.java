package dev.esops.jsr223;

import dev.esops.Arguments;
import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.ScriptFrame;
import dev.esops.Settings;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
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
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** An engine for one edition, with a realm for each engine scope. For one thread at a time. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  private static final String SETTINGS = "esops.settings";
  private final Factory factory;
  private final Edition edition;
  private final ByIdentity<Session> sessions = new ByIdentity<>();

  /** The script's object for each copy that was handed out, so that its methods can be called. */
  private final ByIdentity<JsObject> originals = new ByIdentity<>();

  private @Nullable ScriptContext running;

  Engine(Factory factory, Edition edition) {
    this.factory = factory;
    this.edition = edition;
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public @Nullable Object eval(String source, ScriptContext in) throws ScriptException {
    return compile(source, in).eval(in);
  }

  @Override
  public @Nullable Object eval(Reader source, ScriptContext in) throws ScriptException {
    // jrunscript starts every "js" engine with shell helpers that need Nashorn's access to Java.
    return "<system-init>".equals(in.getAttribute(FILENAME)) ? null : eval(text(source), in);
  }

  @Override
  public CompiledScript compile(String source) throws ScriptException {
    return compile(source, context);
  }

  @Override
  public CompiledScript compile(Reader source) throws ScriptException {
    return compile(text(source), context);
  }

  private CompiledScript compile(String source, ScriptContext in) throws ScriptException {
    String name = in.getAttribute(FILENAME) instanceof String given ? given : "<eval>";
    try {
      Script script = Script.compile(edition(in), source, name);
      return new CompiledScript() {
        @Override
        public @Nullable Object eval(ScriptContext where) throws ScriptException {
          return run(where, ops -> toJava(ops, ops.settle(script.run(ops))));
        }

        @Override
        public ScriptEngine getEngine() {
          return Engine.this;
        }
      };
    } catch (SyntaxException error) {
      throw failure(error, name, error.line(), error.column());
    } catch (EsopsException error) {
      throw failure(error, name, -1, -1);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(global(), name, arguments, Object.class);
  }

  @Override
  public @Nullable Object invokeMethod(Object self, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(original(self), name, arguments, Object.class);
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return getInterface(global(), type);
  }

  @Override
  public <T> @Nullable T getInterface(Object self, Class<T> type) {
    JsObject target = original(self);
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    Operations ops = edition(context).withRealm(session(context).realm);
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !(target.get(ops, method.getName()) instanceof JsFunction)) {
        return null;
      }
    }
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                ? proxy == arguments[0]
                : method.invoke(target);
          }
          return method.isDefault() && !(target.get(ops, method.getName()) instanceof JsFunction)
              ? InvocationHandler.invokeDefault(proxy, method, arguments)
              : invoke(
                  target,
                  method.getName(),
                  arguments == null ? new Object[0] : arguments,
                  method.getReturnType());
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private @Nullable Object invoke(
      JsObject self, String name, @Nullable Object[] arguments, Class<?> type)
      throws ScriptException, NoSuchMethodException {
    Object absent = new Object();
    Object result =
        run(
            context,
            ops ->
                self.get(ops, name) instanceof JsFunction function
                    ? returned(
                        ops,
                        function.call(
                            ops,
                            self,
                            Arrays.stream(arguments).map(ops::fromJava).toArray(JsValue[]::new)),
                        type)
                    : absent);
    if (absent.equals(result)) {
      throw new NoSuchMethodException("There is no function " + name);
    }
    return result;
  }

  private @Nullable Object returned(Operations ops, JsValue result, Class<?> type) {
    JsValue value = ops.settle(result);
    if (type == int.class) {
      return ops.toInt32(value);
    }
    if (type == long.class) {
      // Past 2^53, only a BigInt has all its digits.
      return ops.toJava(
          value.isBigInt() ? value : JsValue.of((double) (long) ops.toNumber(value)), long.class);
    }
    if (type == double.class) {
      return ops.toNumber(value);
    }
    if (type == boolean.class) {
      return ops.toBoolean(value);
    }
    if (type == Object.class || type == void.class || (value.isNullish() && !type.isPrimitive())) {
      return toJava(ops, value);
    }
    return type == String.class ? ops.toString(value) : ops.toJava(value, type);
  }

  private @Nullable Object run(ScriptContext in, Function<Operations, @Nullable Object> work)
      throws ScriptException {
    Session session = session(in);
    Operations ops = edition(in).withRealm(session.realm).begin();
    Bindings scope = in.getBindings(ScriptContext.ENGINE_SCOPE);
    Bindings shared = in.getBindings(ScriptContext.GLOBAL_SCOPE);
    Map<String, @Nullable Object> visible =
        shared == null ? new HashMap<>() : new HashMap<>(shared);
    visible.putAll(scope);
    visible.keySet().removeIf(name -> name.equals(SETTINGS) || name.startsWith("javax.script."));
    ScriptContext outer = running;
    running = in;
    try {
      session.takeIn(ops, visible);
      try {
        return work.apply(ops);
      } finally {
        Operations after = edition(in).withRealm(session.realm).begin();
        session.giveBack(scope, value -> exported(after, value));
      }
    } catch (EsopsException error) {
      if (error.frames().isEmpty()) {
        throw failure(error, null, -1, -1);
      }
      ScriptFrame place = error.frames().get(0);
      throw failure(error, place.script(), place.line(), place.column());
    } catch (IllegalArgumentException | UncheckedIOException error) {
      throw new ScriptException(error);
    } finally {
      running = outer;
    }
  }

  /** A global that cannot be copied must not fail every later run, so it is bound as it is. */
  private @Nullable Object exported(Operations ops, JsValue value) {
    try {
      return toJava(ops, value);
    } catch (EsopsException uncopyable) {
      return value;
    }
  }

  private @Nullable Object toJava(Operations ops, JsValue value) {
    Object result = value.isUndefined() ? null : ops.toJava(value);
    if (result instanceof Map && value.getClass() == JsObject.class) {
      originals.put(result, (JsObject) value);
    }
    return result;
  }

  private JsObject original(@Nullable Object self) {
    JsObject object =
        self instanceof JsObject given ? given : self == null ? null : originals.get(self);
    if (object == null) {
      throw new IllegalArgumentException("This is not an object that the engine returned");
    }
    return object;
  }

  private JsObject global() {
    return session(context).realm.globalObject();
  }

  private Session session(ScriptContext in) {
    Bindings scope = in.getBindings(ScriptContext.ENGINE_SCOPE);
    Session session = sessions.get(scope);
    if (session == null) {
      Operations ops = edition(in).withNewRealm();
      ops.realm()
          .globalObject()
          .defineOwnProperty(
              ops,
              JsValue.of("print"),
              PropertyDescriptor.hidden(
                  JsFunction.of("print", (run, self, arguments) -> print(run, arguments))));
      session = new Session(ops.realm());
      sessions.put(scope, session);
    }
    return session;
  }

  private JsValue print(Operations ops, Arguments arguments) {
    var writer = (running != null ? running : context).getWriter();
    try {
      for (int i = 0; i < arguments.size(); i++) {
        String text = ops.toString(arguments.get(i));
        ops.budget().spend(text.length());
        writer.append(i == 0 ? "" : " ").append(text);
      }
      writer.append(System.lineSeparator()).flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return JsValue.UNDEFINED;
  }

  private Edition edition(ScriptContext in) {
    Object given = in.getAttribute(SETTINGS);
    if (given != null && !(given instanceof Settings)) {
      throw new IllegalArgumentException(
          SETTINGS + " must be a Settings, not a " + given.getClass().getName());
    }
    return given == null ? edition : edition.with((Settings) given);
  }

  private static ScriptException failure(
      EsopsException cause, @Nullable String name, int line, int column) {
    ScriptException failure = new ScriptException(cause.summary(), name, line, column);
    failure.initCause(cause);
    return failure;
  }

  private static String text(Reader source) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      source.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return text.toString();
  }
}
