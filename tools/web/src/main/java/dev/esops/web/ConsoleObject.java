package dev.esops.web;

import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.StackTraces;
import dev.esops.internal.Trail;
import dev.esops.internal.jobs.Jobs;
import dev.esops.spi.Budget;
import dev.esops.web.Console.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The Console standard's namespace, and what one realm's console remembers. */
final class ConsoleObject {
  static final Blueprint CONSOLE = Blueprint.object("console", ConsoleObject::members);

  private static final int WORK_OF_MESSAGE = 16;

  private final Map<String, Long> counts = new HashMap<>();
  private final Map<String, Long> startTimes = new HashMap<>();
  private int groups;

  private ConsoleObject() {}

  private static List<Declaration> members() {
    return List.of(
        operation("log", in -> log(in, Level.INFO)),
        operation("info", in -> log(in, Level.INFO)),
        operation("debug", in -> log(in, Level.DEBUG)),
        operation("warn", in -> log(in, Level.WARN)),
        operation("error", in -> log(in, Level.ERROR)),
        operation("assert", ConsoleObject::assertion),
        operation("trace", ConsoleObject::trace),
        operation("dir", in -> print(in, Level.INFO, List.of(in.arg(0)))),
        operation("dirxml", in -> log(in, Level.INFO)),
        operation("table", ConsoleObject::table),
        operation("count", ConsoleObject::count),
        operation("countReset", ConsoleObject::countReset),
        operation("group", ConsoleObject::group),
        operation("groupCollapsed", ConsoleObject::group),
        operation("groupEnd", in -> of(in).groups = Math.max(0, of(in).groups - 1)),
        operation("clear", in -> of(in).groups = 0),
        operation("time", ConsoleObject::time),
        operation("timeLog", in -> elapsed(in, /* ends= */ false)),
        operation("timeEnd", in -> elapsed(in, /* ends= */ true)),
        tag("console", 2015));
  }

  private static Declaration operation(String name, Consumer<BuiltinCall> steps) {
    return WebIdl.operation(
        name,
        0,
        in -> {
          steps.accept(in);
          return JsValue.UNDEFINED;
        });
  }

  private static ConsoleObject of(BuiltinCall in) {
    return in.realm().kept(ConsoleObject.class, ConsoleObject::new);
  }

  private static void log(BuiltinCall in, Level level) {
    print(in, level, Formatter.format(in, List.of(in.argumentsFrom(0))));
  }

  private static void assertion(BuiltinCall in) {
    if (!in.ops().toBoolean(in.arg(0))) {
      print(in, Level.ERROR, headed(in, "Assertion failed", in.argumentsFrom(1)));
    }
  }

  private static void trace(BuiltinCall in) {
    String frames =
        StackTraces.of(in.realm()).text(in.ops(), new Trail(), JsValue.UNDEFINED).value();
    say(in, Level.DEBUG, Formatter.join(in, headed(in, "Trace", in.argumentsFrom(0))) + frames);
  }

  private static List<JsValue> headed(BuiltinCall in, String heading, JsValue[] data) {
    List<JsValue> values = new ArrayList<>(Formatter.format(in, List.of(data)));
    values.add(0, JsValue.of(data.length == 0 ? heading : heading + ":"));
    return values;
  }

  private static void table(BuiltinCall in) {
    if (in.arg(0) instanceof JsObject rows
        && !(rows instanceof JsFunction)
        && !Properties.enumerableKeys(in.ops(), rows).isEmpty()) {
      say(in, Level.INFO, ConsoleTable.of(in, rows, in.arg(1)));
    } else {
      print(in, Level.INFO, List.of(in.arg(0)));
    }
  }

  private static void count(BuiltinCall in) {
    String label = label(in);
    say(in, Level.INFO, label + ": " + of(in).counts.merge(label, 1L, Long::sum));
  }

  private static void countReset(BuiltinCall in) {
    String label = label(in);
    if (of(in).counts.replace(label, 0L) == null) {
      say(in, Level.WARN, "Nothing has been counted as " + Printing.quote(label));
    }
  }

  private static void group(BuiltinCall in) {
    if (in.count() > 0) {
      log(in, Level.INFO);
    }
    of(in).groups++;
  }

  private static void time(BuiltinCall in) {
    String label = label(in);
    if (of(in).startTimes.putIfAbsent(label, Jobs.now(in.ops())) != null) {
      say(in, Level.WARN, "The timer " + Printing.quote(label) + " is already running");
    }
  }

  private static void elapsed(BuiltinCall in, boolean ends) {
    String label = label(in);
    Long start = ends ? of(in).startTimes.remove(label) : of(in).startTimes.get(label);
    if (start == null) {
      say(in, Level.WARN, "There is no timer " + Printing.quote(label));
      return;
    }
    List<JsValue> values = new ArrayList<>(ends ? List.of() : List.of(in.argumentsFrom(1)));
    values.add(0, JsValue.of(label + ": " + (Jobs.now(in.ops()) - start) + "ms"));
    print(in, Level.INFO, values);
  }

  /** A copy that is paid for as long as a table keeps it. */
  private static String label(BuiltinCall in) {
    String given = WebIdl.text(in, 0, "default");
    in.chargeScan(given.length());
    String label = String.valueOf(given.toCharArray());
    in.budget().allocate(Budget.PROPERTY_BYTES + (long) Character.BYTES * label.length(), label);
    return label;
  }

  private static void say(BuiltinCall in, Level level, String text) {
    print(in, level, List.of(JsValue.of(text)));
  }

  /** The Printer. */
  private static void print(BuiltinCall in, Level level, List<JsValue> values) {
    String text = Formatter.join(in, values);
    int groups = of(in).groups;
    if (groups > 0) {
      in.checkRoomForString(
          text.length() + 2L * groups * (text.chars().filter(c -> c == '\n').count() + 1));
      String indent = "  ".repeat(groups);
      text = indent + text.replace("\n", "\n" + indent);
    }
    in.budget().spend(WORK_OF_MESSAGE);
    in.chargeScan(text.length());
    Web.consoleOf(in).print(in.ops(), new Console.Message(level, text, values));
  }
}
