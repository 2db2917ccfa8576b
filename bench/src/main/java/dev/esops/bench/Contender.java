package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.bench.scripts.Engine;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An edition or a peer, doing each operation in its quickest way on values in its own
 * representation. A JVM that measures loads only one, so these calls are inlined.
 */
interface Contender {
  /** The peers' names. Any other contender is an edition's id, perhaps with a suffix. */
  List<String> PEERS = List.of("rhino", "nashorn", "graaljs");

  /** After an edition's id: all editions have run the workload in the same JVM. */
  String WARM = "+warm";

  /** After an edition's id: the operands are plain Java values. */
  String PLAIN = "+plain";

  /** After an edition's id: with tracing on. */
  String TRACED = "+traced";

  static Contender named(String name) {
    return switch (name) {
      case "rhino" -> new RhinoContender();
      case "nashorn" -> new NashornContender();
      case "graaljs" -> new GraalContender();
      default -> {
        Edition edition = Edition.of(name.replaceFirst("[+].*", ""));
        if (name.endsWith(TRACED)) {
          yield new TracedContender(edition);
        }
        yield name.endsWith(PLAIN) ? new PlainContender(edition) : new EsopsContender(edition);
      }
    };
  }

  boolean supports(Workload workload);

  /** The contender's form of a primitive. */
  @Nullable Object primitive(JsValue value);

  /** The object that {@code source} evaluates to. */
  Object object(String source);

  /** The contender's form of a set of variables. */
  default Object variables(Map<String, Object> values) {
    throw new UnsupportedOperationException();
  }

  /** Compiles the rule that {@link #evaluateCompiled} runs. */
  default void compile(String rule) {
    throw new UnsupportedOperationException();
  }

  /** A result as text, in one form for all contenders. */
  String describe(@Nullable Object result);

  boolean looselyEqual(@Nullable Object x, @Nullable Object y);

  boolean strictlyEqual(@Nullable Object x, @Nullable Object y);

  default boolean lessThan(@Nullable Object x, @Nullable Object y) {
    throw new UnsupportedOperationException();
  }

  default Object add(@Nullable Object x, @Nullable Object y) {
    throw new UnsupportedOperationException();
  }

  int toInt32(double number);

  /** The contender's form of a string for {@link #toNumber}. */
  default Object text(String text) {
    return text;
  }

  double toNumber(Object text);

  Object toText(double number);

  default @Nullable Object parseAndEvaluate(String source) {
    throw new UnsupportedOperationException();
  }

  default @Nullable Object evaluateCompiled(Object variables) {
    throw new UnsupportedOperationException();
  }

  /**
   * Makes a realm and reads {@code Math.PI} from it, so that one made lazily does some work too.
   */
  default Object freshRealm() {
    throw new UnsupportedOperationException();
  }

  /** A primitive as the peers hold it: an int where the number is one, which is their fast case. */
  static @Nullable Object boxed(JsValue value, Object undefined, @Nullable Object nothing) {
    if (value instanceof JsNumber number && JsValue.of((int) number.value()).equals(number)) {
      return (int) number.value();
    }
    return value.isUndefined()
        ? undefined
        : value.isNull() ? nothing : Edition.of(Engine.SUBJECT).toJava(value);
  }
}
