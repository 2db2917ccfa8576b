package dev.esops.script.test262;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.Settings;
import dev.esops.UnsupportedException;
import dev.esops.script.Script;
import dev.esops.script.ScriptModule;
import dev.esops.script.ways.Way;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Runs files of one test262 checkout under one edition, in one of the two ways. */
final class Test262Runner {
  enum Verdict {
    PASSED,
    UNSUPPORTED,
    FAILED
  }

  record Result(String path, Verdict verdict, String reason) {}

  private static final Settings SETTINGS =
      Settings.DEFAULT
          .withZone(ZoneOffset.UTC)
          .withRejectionHandler(ignored -> {})
          .withLimit(Limit.WORK, 1_000_000_000L)
          .withLimit(Limit.ALLOCATION, 20_000_000_000L);

  /** How the reason starts for a file that asks for a feature that the edition's text lacks. */
  static final String LACKED = "the feature ";

  static final String OTHER_UNICODE = "an older version of Unicode";

  /** How a generated file says that it has our version, which leaves it no excuse. */
  private static final String OUR_UNICODE = "Unicode v17.";

  /** What a file may ask for that would make it fail, where all else ends it as unsupported. */
  private static final Set<String> NOT_RUN = Set.of("tail-call-optimization", "CanBlockIsTrue");

  private final Edition edition;
  private final Checkout checkout;
  private final Map<String, Script> harness = new ConcurrentHashMap<>();

  Test262Runner(Checkout checkout, Way way) {
    this.edition = way.of(checkout.id).with(SETTINGS.withModules(checkout.modules()));
    this.checkout = checkout;
  }

  Result run(String path) {
    Test262File file = Test262File.parse(checkout.read(path));
    Optional<String> unmet =
        checkout
            .lackedBy(path, file)
            .map(feature -> LACKED + feature)
            .or(() -> file.needs().stream().filter(NOT_RUN::contains).findFirst());
    if (unmet.isPresent()) {
      return new Result(path, Verdict.UNSUPPORTED, unmet.get());
    }
    for (boolean strict : file.strictModes()) {
      String mode = strict ? "strict: " : "";
      try {
        String problem = problemWith(path, file, strict);
        if (problem != null
            && isAboutUnicodeData(path, problem)
            && !file.source(strict).contains(OUR_UNICODE)) {
          return new Result(path, Verdict.UNSUPPORTED, OTHER_UNICODE);
        }
        if (problem != null) {
          return new Result(path, Verdict.FAILED, mode + problem);
        }
      } catch (UnsupportedException unsupported) {
        return new Result(path, Verdict.UNSUPPORTED, unsupported.getMessage());
      } catch (RuntimeException | StackOverflowError crash) {
        StackTraceElement[] stack = crash.getStackTrace();
        return new Result(
            path, Verdict.FAILED, mode + crash + (stack.length > 0 ? " at " + stack[0] : ""));
      }
    }
    return new Result(path, Verdict.PASSED, "");
  }

  /** These files list every code point of a property, in the Unicode of their day. */
  private static boolean isAboutUnicodeData(String path, String problem) {
    return path.contains(
            "/property-escapes/generated/") // The harness of 2022 fails in wording that message,
        // for want of its own variable.
        && (problem.contains("` should match U+") || problem.endsWith("hex is not defined"));
  }

  private String problemWith(String path, Test262File file, boolean strict) {
    Operations ops = edition.withNewRealm();
    boolean parsed = false;
    try {
      Function<Operations, JsValue> code =
          file.isModule()
              ? ScriptModule.compile(edition, file.source(), path)::load
              : Script.compile(edition, file.source(strict), path)::run;
      parsed = true;
      if (file.failsToParse() && !file.isModule()) {
        return "parsed, but should not";
      }
      List<String> printed = new ArrayList<>();
      prepare(ops, file, printed);
      var unused = code.apply(ops);
      if (file.expectedError() != null) {
        return "should throw " + file.expectedError();
      }
      boolean ended = !file.isAsync() || printed.indexOf("Test262:AsyncTestComplete") == 0;
      return ended ? null : "printed " + printed;
    } catch (JsException thrown) {
      String text = parsed ? describe(ops, thrown) : thrown.summary();
      return file.expectedError() != null && file.expectedError().matcher(text).find()
          ? null
          : text;
    }
  }

  private void prepare(Operations ops, Test262File file, List<String> printed) {
    if (file.source().contains("$262")
        || file.harness().contains("detachArrayBuffer.js")
        || file.harness().contains("atomicsHelper.js")) {
      ops.realm()
          .globalObject()
          .defineOwnProperty(ops, JsValue.of("$262"), PropertyDescriptor.hidden(Host.of(ops)));
    }
    if (file.isAsync() || file.source().contains("print")) {
      JsFunction print =
          JsFunction.of(
              "print", (caller, self, arguments) -> printed.add(caller.toString(arguments.at(0))));
      ops.realm()
          .globalObject()
          .defineOwnProperty(ops, JsValue.of("print"), PropertyDescriptor.hidden(print));
    }
    for (String name : file.harness()) {
      try {
        harness.computeIfAbsent(name, this::compileHarness).run(ops);
      } catch (JsException broken) {
        // Not the error that a negative test is waiting for.
        throw new IllegalStateException("harness " + name + ": " + broken, broken);
      }
    }
    // At first the harness had no way to ask the host for this, and failed the test.
    if (file.harness().contains("detachArrayBuffer.js")) {
      ops.realm().globalObject().set(ops, JsValue.of("$DETACHBUFFER"), Host.DETACH_BUFFER);
    }
  }

  private Script compileHarness(String name) {
    return Script.compile(edition, checkout.harness(name));
  }

  private static String describe(Operations ops, JsException thrown) {
    try {
      return thrown.type().isPresent() ? thrown.summary() : ops.toString(thrown.value(ops));
    } catch (JsException unprintable) {
      return thrown.summary();
    }
  }
}
