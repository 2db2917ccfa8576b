package dev.esops.web;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.OwnKeys;
import dev.esops.common.realm.Properties;
import dev.esops.internal.ByteRange;
import dev.esops.internal.Exotic;
import dev.esops.internal.IntegerIndexed;
import dev.esops.internal.limits.CallFailures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** HTML 2.7: serializes and deserializes in one pass, as nothing can run between the two. */
final class StructuredClone {
  private static final int WORK_OF_OBJECT = 8;
  private static final JsString NAME = JsValue.of("name");
  private static final List<String> ERROR_NAMES =
      List.of(
          "Error",
          "EvalError",
          "RangeError",
          "ReferenceError",
          "SyntaxError",
          "TypeError",
          "URIError");

  private final BuiltinCall in;
  private final Operations ops;
  private final Map<JsObject, JsObject> memory = new HashMap<>();

  private StructuredClone(BuiltinCall in) {
    this.in = in;
    this.ops = in.ops();
  }

  static JsValue run(BuiltinCall in) {
    StructuredClone cloning = new StructuredClone(in);
    JsValue transfer = WebIdl.option(in, 1, "transfer");
    Set<ByteRange> transferred =
        transfer.isUndefined() ? Set.of() : cloning.transferList(in.object(transfer));
    JsValue clone = cloning.clone(in.arg(0));
    for (ByteRange buffer : transferred) {
      buffer.block.detach();
    }
    return clone;
  }

  private Set<ByteRange> transferList(JsObject iterable) {
    Set<ByteRange> buffers = new LinkedHashSet<>();
    for (JsValue item : Iteration.toList(ops, iterable, null)) {
      if (!(item instanceof ByteRange buffer
          && buffer.className().equals("ArrayBuffer")
          && !buffer.isOutOfBounds()
          && buffers.add(buffer))) {
        throw DomException.thrown(
            in, "DataCloneError", Printing.brief(item) + " cannot be transferred");
      }
    }
    return buffers;
  }

  private JsValue clone(JsValue value) {
    if (value.isSymbol()) {
      throw uncloneable(value);
    }
    if (!(value instanceof JsObject object)) {
      return value;
    }
    JsObject known = memory.get(object);
    if (known != null) {
      return known;
    }
    in.budget().spend(WORK_OF_OBJECT);
    if (!in.budget().enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      JsObject clone = shallowClone(object);
      memory.put(object, clone);
      fill(object, clone);
      return clone;
    } finally {
      in.budget().leave();
    }
  }

  /** The clone, without the values in it that could lead back to it. */
  private JsObject shallowClone(JsObject object) {
    if (object instanceof ByteRange range) {
      return bytes(range);
    }
    if (Exotic.of(object) != null) {
      throw uncloneable(object);
    }
    return switch (object.className()) {
      case "Boolean", "Number", "BigInt", "String" ->
          ops.toObject(Objects.requireNonNull(object.internalValue()));
      case "Date" ->
          Originals.construct(in, "Date", Objects.requireNonNull(object.internalValue()));
      case "RegExp" -> Originals.construct(in, "RegExp", object);
      case "Map", "Set" -> Originals.construct(in, object.className());
      case "Error" -> error(object);
      case "Array" -> in.array(in.lengthOf(object), 0);
      case "Object", "Arguments" -> in.newObject(0);
      default -> throw uncloneable(object);
    };
  }

  private void fill(JsObject object, JsObject clone) {
    switch (object.className()) {
      case "Map" -> copyEntries(object, clone, "Map.prototype", "set");
      case "Set" -> copyEntries(object, clone, "Set.prototype", "add");
      case "Error" -> {
        for (String name : List.of("stack", "cause")) {
          PropertyDescriptor property = object.getOwnProperty(ops, JsValue.of(name));
          if (property != null && property.isData()) {
            Properties.define(
                in, clone, JsValue.of(name), PropertyDescriptor.hidden(clone(property.value())));
          }
        }
      }
      case "Array", "Object", "Arguments" -> {
        for (PropertyKey key : OwnKeys.of(ops, object)) {
          JsValue value =
              key instanceof JsString ? Properties.enumerableValue(ops, object, key) : null;
          if (value != null) {
            Properties.create(in, clone, key, clone(value));
          }
        }
      }
      default -> {}
    }
  }

  /** The entries are listed first, as cloning one may run a getter that changes the others. */
  private void copyEntries(JsObject collection, JsObject clone, String prototype, String adder) {
    List<JsValue> entries = new ArrayList<>();
    JsFunction.Body collect =
        (unused, self, arguments) -> Collections.addAll(entries, arguments.at(1), arguments.at(0));
    Originals.call(in, prototype, "forEach", collection, JsFunction.of("", collect));
    for (int i = 0; i < entries.size(); i += 2) {
      Originals.call(in, prototype, adder, clone, clone(entries.get(i)), clone(entries.get(i + 1)));
    }
  }

  private JsObject error(JsObject error) {
    JsValue name = Perform.get(ops, error, NAME);
    PropertyDescriptor message = error.getOwnProperty(ops, JsValue.of("message"));
    return Originals.construct(
        in,
        name instanceof JsString text && ERROR_NAMES.contains(text.value())
            ? text.value()
            : "Error",
        message != null && message.isData() ? in.toJsString(message.value()) : JsValue.UNDEFINED);
  }

  private JsObject bytes(ByteRange range) {
    String type = range.className();
    if (range.isOutOfBounds() || type.equals("SharedArrayBuffer")) {
      throw uncloneable(range);
    }
    if (type.equals("ArrayBuffer")) {
      return buffer(range);
    }
    String prototype = type.equals("DataView") ? "DataView.prototype" : "TypedArray.prototype";
    int length = range instanceof IntegerIndexed array ? array.length() : range.byteLength();
    return Originals.construct(
        in,
        type,
        clone(Originals.call(in, prototype, "buffer", range)),
        JsValue.of(range.byteOffset),
        range.tracksLength() ? JsValue.UNDEFINED : JsValue.of(length));
  }

  private JsObject buffer(ByteRange buffer) {
    JsObject options = in.newObject(1);
    boolean resizable =
        ops.toBoolean(Originals.call(in, "ArrayBuffer.prototype", "resizable", buffer));
    Properties.create(
        in,
        options,
        JsValue.of("maxByteLength"),
        resizable
            ? Originals.call(in, "ArrayBuffer.prototype", "maxByteLength", buffer)
            : JsValue.UNDEFINED);
    JsObject clone =
        Originals.construct(in, "ArrayBuffer", JsValue.of(buffer.byteLength()), options);
    ((ByteRange) clone).window().put(buffer.window());
    return clone;
  }

  private JsException uncloneable(JsValue value) {
    return DomException.thrown(in, "DataCloneError", Printing.brief(value) + " cannot be cloned");
  }
}
