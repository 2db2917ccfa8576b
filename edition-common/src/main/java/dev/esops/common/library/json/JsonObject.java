package dev.esops.common.library.json;

import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Dispatch;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Properties;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code JSON}. */
public final class JsonObject {
  public static final Blueprint JSON = Blueprint.namespace("JSON", JsonObject::members);

  private static final JsString ROOT_KEY = JsValue.of("");

  private static final int WORK_OF_REVIVING = 4;

  /** Unwinds the stack, as where it runs out there may be no room to make an error. */
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and no other state.
  private static final TooDeep TOO_DEEP = new TooDeep();

  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }

  private JsonObject() {}

  private static List<Declaration> members() {
    return List.of(
        method("parse", 2, 2009, in -> descending(in, JsonObject::parse)),
        method("stringify", 3, 2009, in -> descending(in, JsonObject::stringify)),
        method("isRawJSON", 1, 2026, in -> JsValue.of(in.arg(0) instanceof RawJson)),
        method("rawJSON", 1, 2026, RawJson::of),
        tag("JSON", 2015));
  }

  private static JsValue descending(BuiltinCall in, Builtin.Code walk) {
    try {
      return walk.run(in);
    } catch (TooDeep unwound) {
      throw in.rangeError("The value is nested too deeply for JSON." + in.name());
    }
  }

  private static JsValue stringify(BuiltinCall in) {
    return new JsonWriter(in)
        .write(
            in.arg(1) instanceof JsFunction ? holderOf(in, in.arg(0)) : JsValue.UNDEFINED,
            ROOT_KEY,
            in.arg(0));
  }

  /** Goes one level into a value, to be ended by {@link Budget#leave}. */
  static void descend(BuiltinCall in) {
    if (!in.budget().enterInPlace()) {
      throw TOO_DEEP;
    }
  }

  private static JsValue parse(BuiltinCall in) {
    JsonParser parser = new JsonParser(in, in.text(0));
    JsFunction reviver = in.ifCallable(in.arg(1));
    if (reviver == null) {
      return parser.parse();
    }
    ParseRecord record = in.has(LibraryRule.REVIVER_CONTEXT) ? new ParseRecord() : null;
    JsValue value = record == null ? parser.parse() : parser.parseInto(record);
    return revive(in, reviver, holderOf(in, value), ROOT_KEY, record);
  }

  /** What {@code JSON.parse} gives for a text, whatever a script has put in its place. */
  public static JsValue parse(Operations ops, String text) {
    Builtin parse =
        ((Declaration.Method) Objects.requireNonNull(JSON.declared(JsValue.of("parse"))))
            .function();
    JsValue[] arguments = {JsValue.of(text)};
    return parse(
        new BuiltinCall(ops, (StandardRealm) ops.realm(), parse, JsValue.UNDEFINED, arguments));
  }

  private static JsObject holderOf(BuiltinCall in, JsValue value) {
    JsObject holder = in.newObject(1);
    if (Dispatch.needsKeys(in.ops())) {
      Perform.fill(in.ops(), holder, ROOT_KEY, value);
    } else {
      Slots.add(holder, ROOT_KEY.value(), value);
    }
    return holder;
  }

  private static JsValue revive(
      BuiltinCall in,
      JsFunction reviver,
      JsObject holder,
      PropertyKey key,
      @Nullable ParseRecord parsed) {
    JsValue value = Perform.get(in.ops(), holder, key);
    ParseRecord record = parsed != null && parsed.isOf(in, value) ? parsed : null;
    if (value instanceof JsObject object) {
      descend(in);
      try {
        if (Perform.isArray(in.ops(), object)) {
          long length = in.lengthOf(object);
          for (long i = 0; i < length; i++) {
            reviveMember(in, reviver, object, PropertyKey.of(i), record);
          }
        } else {
          for (PropertyKey member : Properties.enumerableKeys(in.ops(), object)) {
            reviveMember(in, reviver, object, member, record);
          }
        }
      } finally {
        in.budget().leave();
      }
    }
    return in.has(LibraryRule.REVIVER_CONTEXT)
        ? Perform.call(
            in.ops(), reviver, holder, key.asValue(), value, ParseRecord.context(in, record))
        : Perform.call(in.ops(), reviver, holder, key.asValue(), value);
  }

  /** An object that refuses the change is left as it is. */
  private static void reviveMember(
      BuiltinCall in,
      JsFunction reviver,
      JsObject holder,
      PropertyKey key,
      @Nullable ParseRecord ofHolder) {
    in.budget().spend(WORK_OF_REVIVING);
    JsValue revived =
        revive(in, reviver, holder, key, ofHolder == null ? null : ofHolder.member((JsString) key));
    if (revived.isUndefined()) {
      InternalMethods.delete(in.ops(), holder, key, false);
    } else {
      Perform.createDataProperty(in.ops(), holder, key, revived);
    }
  }
}
