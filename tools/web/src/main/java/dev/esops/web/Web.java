package dev.esops.web;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.StandardRealm;
import dev.esops.spi.HostGlobals;
import dev.esops.spi.Realm;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A browser's everyday globals, for {@link dev.esops.Settings#withGlobals}. Immutable.
 *
 * <pre>{@code
 * Edition edition = Edition.newest().with(Settings.DEFAULT.withGlobals(Web.globals()));
 * }</pre>
 */
public final class Web implements HostGlobals {
  private static final List<String> CONSOLE_AND_TIMERS =
      List.of(
          "console",
          "setTimeout",
          "setInterval",
          "clearTimeout",
          "clearInterval",
          "queueMicrotask");
  private static final List<String> OTHERS =
      List.of("atob", "btoa", "structuredClone", "DOMException", "TextEncoder", "TextDecoder");
  private static final List<String> ALL = concat(CONSOLE_AND_TIMERS, OTHERS);

  private final List<String> names;
  private final Console console;

  private Web(List<String> names, Console console) {
    this.names = names;
    this.console = Objects.requireNonNull(console, "console");
  }

  /**
   * All the globals, with a {@code console} that writes to the slf4j logger {@code
   * dev.esops.web.Console}.
   */
  public static Web globals() {
    return globals(Slf4jConsole.INSTANCE);
  }

  /**
   * All the globals, with a {@code console} that writes each line to {@code writer} and flushes it.
   */
  public static Web globals(Writer writer) {
    return globals(Console.to(writer, writer));
  }

  /** All the globals, with this {@code console}. */
  public static Web globals(Console console) {
    return new Web(ALL, console);
  }

  /** Only {@code console}, the timers and {@code queueMicrotask}. */
  public static Web consoleAndTimers(Console console) {
    return new Web(CONSOLE_AND_TIMERS, console);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public @Nullable PropertyDescriptor make(Realm realm, String name) {
    StandardRealm in = (StandardRealm) realm;
    return switch (name) {
      case "console" -> named(in, ConsoleObject.CONSOLE);
      case "DOMException" -> named(in, DomException.CONSTRUCTOR);
      case "TextEncoder" -> hasBytes(in) ? named(in, TextEncoder.CONSTRUCTOR) : null;
      case "TextDecoder" -> hasBytes(in) ? named(in, TextDecoder.CONSTRUCTOR) : null;
      default -> Functions.named(name).create(in, in.catalogue().intrinsics().global());
    };
  }

  /** Where this call is to log. A kept realm logs to the console of the evaluation in hand. */
  static Console consoleOf(BuiltinCall in) {
    HostGlobals given = in.ops().settings().globals().orElse(null);
    return (given instanceof Web web ? web : (Web) in.realm().settings().globals().orElseThrow())
        .console;
  }

  private static PropertyDescriptor named(StandardRealm realm, Blueprint object) {
    return PropertyDescriptor.hidden(realm.object(object));
  }

  private static boolean hasBytes(StandardRealm realm) {
    Catalogue library = realm.catalogue();
    return library.member(library.intrinsics().global(), JsValue.of("Uint8Array")) != null;
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  /** Linked when a script first reaches the global object. */
  private static final class Functions {
    static final List<Declaration> DECLARED =
        List.of(
            WebIdl.operation("setTimeout", 1, in -> TimerSteps.start(in, /* repeat= */ false)),
            WebIdl.operation("setInterval", 1, in -> TimerSteps.start(in, /* repeat= */ true)),
            WebIdl.operation("clearTimeout", 0, TimerSteps::clear),
            WebIdl.operation("clearInterval", 0, TimerSteps::clear),
            WebIdl.operation("queueMicrotask", 1, TimerSteps::queueMicrotask),
            WebIdl.operation("atob", 1, Base64Text::decode),
            WebIdl.operation("btoa", 1, Base64Text::encode),
            WebIdl.operation("structuredClone", 1, StructuredClone::run));

    static Declaration named(String name) {
      JsString key = JsValue.of(name);
      for (Declaration function : DECLARED) {
        if (function.key().equals(key)) {
          return function;
        }
      }
      throw new IllegalArgumentException(name + " is not one of these globals");
    }
  }
}
