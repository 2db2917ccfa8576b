package dev.esops.common.library.json;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON Parse Record: a value as it was parsed, before any reviver could change it. */
final class ParseRecord {
  private JsValue value = JsValue.UNDEFINED;

  // The source is copied out only for the reviver's call, so a record stays small.
  private String text = "";
  private int start;
  private int end;

  private List<ParseRecord> elements = List.of();
  private Map<String, ParseRecord> members = Map.of();

  ParseRecord newElement(BuiltinCall in) {
    elements = elements.isEmpty() ? new ArrayList<>() : elements;
    ParseRecord element = charged(in, Budget.OBJECT_BYTES);
    elements.add(element);
    return element;
  }

  /** It replaces any earlier one of its name. */
  ParseRecord newMember(BuiltinCall in, String name) {
    members = members.isEmpty() ? new HashMap<>() : members;
    ParseRecord member = charged(in, 2 * Budget.OBJECT_BYTES);
    members.put(name, member);
    return member;
  }

  void finish(JsValue parsed, String whole, int from, int to) {
    value = parsed;
    text = whole;
    start = from;
    end = to;
  }

  boolean isOf(BuiltinCall in, JsValue present) {
    return in.ops().sameValue(value, present);
  }

  @Nullable ParseRecord member(JsString name) {
    long index = name.index();
    return index >= 0 && index < elements.size()
        ? elements.get((int) index)
        : members.get(name.value());
  }

  /** A reviver's third argument, which is empty unless there is the record of a primitive. */
  static JsObject context(BuiltinCall in, @Nullable ParseRecord record) {
    JsObject context = in.newObject(1);
    if (record != null && !record.value.isObject()) {
      Slots.add(context, "source", in.part(record.text, record.start, record.end));
    }
    return context;
  }

  private static ParseRecord charged(BuiltinCall in, int bytes) {
    ParseRecord record = new ParseRecord();
    in.budget().spend(2);
    in.budget().allocate(bytes, record);
    return record;
  }
}
