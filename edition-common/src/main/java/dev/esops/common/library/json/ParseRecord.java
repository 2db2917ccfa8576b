package dev.esops.common.library.json;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.PropertyTable;
import dev.esops.spi.Budget;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON Parse Record: a value as it was parsed, before any reviver could change it. */
final class ParseRecord {
  private static final int BYTES = 4 * Budget.OBJECT_BYTES;

  private JsValue value = JsValue.UNDEFINED;

  /** Null for an object or array. */
  private @Nullable JsString source;

  private Map<String, ParseRecord> members = Map.of();

  /** A record for a member or element. It replaces any earlier one of its name. */
  ParseRecord newMember(BuiltinCall in, String name) {
    ParseRecord member = new ParseRecord();
    in.budget().spend(2);
    in.budget().allocate(BYTES, member);
    members = members.isEmpty() ? new HashMap<>() : members;
    members.put(name, member);
    return member;
  }

  void finish(JsValue parsed, @Nullable JsString text) {
    value = parsed;
    source = text;
  }

  boolean isOf(BuiltinCall in, JsValue present) {
    return in.ops().sameValue(value, present);
  }

  @Nullable ParseRecord member(JsString name) {
    return members.get(name.value());
  }

  /** A reviver's third argument, which is empty unless there is the record of a primitive. */
  static JsObject context(BuiltinCall in, @Nullable ParseRecord record) {
    PropertyTable context = new PropertyTable(1);
    if (record != null && record.source != null) {
      context.put("source", record.source);
    }
    return in.newObject(context, 1);
  }
}
