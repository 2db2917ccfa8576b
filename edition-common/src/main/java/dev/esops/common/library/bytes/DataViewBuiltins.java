package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.LibraryRule;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.ByteRange;
import java.util.List;

/** DataView and its prototype. */
public final class DataViewBuiltins {
  private static final Blueprint PROTOTYPE =
      Blueprint.object("DataView.prototype", DataViewBuiltins::methods);

  public static final Blueprint DATA_VIEW =
      Blueprint.constructor(
              "DataView",
              1,
              BuiltinCall::requireNew,
              DataViewBuiltins::construct,
              () -> List.of(prototype(PROTOTYPE)))
          .lengthBefore(2017, 3);

  private DataViewBuiltins() {}

  private static List<Declaration> methods() {
    return Declaration.all(
        List.of(constructor(() -> DATA_VIEW), tag("DataView", 2015)),
        ByteCalls.viewGetters(DataViewBuiltins::receiver),
        getAndSet(ElementType.INT8, 2015),
        getAndSet(ElementType.UINT8, 2015),
        getAndSet(ElementType.INT16, 2015),
        getAndSet(ElementType.UINT16, 2015),
        getAndSet(ElementType.INT32, 2015),
        getAndSet(ElementType.UINT32, 2015),
        getAndSet(ElementType.FLOAT32, 2015),
        getAndSet(ElementType.FLOAT64, 2015),
        getAndSet(ElementType.BIGINT64, 2020),
        getAndSet(ElementType.BIGUINT64, 2020),
        getAndSet(ElementType.FLOAT16, 2025));
  }

  private static List<Declaration> getAndSet(ElementType type, int since) {
    // At first a length counted the optional flag for the order of bytes.
    int flags = type.size > 1 ? 1 : 0;
    return List.of(
        method("get".concat(type.title), 1, since, in -> getViewValue(in, type))
            .lengthBefore(2016, 1 + flags),
        method("set".concat(type.title), 2, since, in -> setViewValue(in, type))
            .lengthBefore(2016, 2 + flags));
  }

  private static JsValue construct(BuiltinCall in) {
    if (!(in.arg(0) instanceof BufferObject buffer)) {
      throw in.typeError("DataView needs an ArrayBuffer, not " + Printing.brief(in.arg(0)));
    }
    // The first texts slip in refusing an offset that is left out.
    long offset = in.arg(1).isUndefined() ? 0 : ByteCalls.index(in, 1);
    ByteCalls.requireWithin(in, offset, 0, buffer);
    int size = buffer.byteLength();
    boolean tracks = in.arg(2).isUndefined() && buffer.isResizable();
    long byteLength =
        tracks ? 0 : in.arg(2).isUndefined() ? size - offset : ByteCalls.length(in, 2);
    ByteCalls.requireWithin(in, offset, byteLength, size);
    JsObject prototype = in.prototypeFor(PROTOTYPE);
    if (!in.has(LibraryRule.DATA_VIEW_CHECKS_ONCE)) {
      ByteCalls.requireWithin(in, offset, byteLength, buffer);
    }
    return new DataViewObject(
        prototype,
        in.isForSubclass() ? null : in.realm(),
        buffer,
        (int) offset,
        tracks ? ByteRange.AUTO : (int) byteLength);
  }

  private static JsValue getViewValue(BuiltinCall in, ElementType type) {
    DataViewObject view = receiver(in);
    long index = ByteCalls.index(in, 0);
    boolean littleEndian = type.size == 1 || in.ops().toBoolean(in.arg(1));
    ByteCalls.requireWithin(in, index, type.size, view);
    long bits = type.load(view.data(), view.byteOffset + (int) index);
    return type.decode(in.budget(), littleEndian ? bits : type.swapped(bits));
  }

  private static JsValue setViewValue(BuiltinCall in, ElementType type) {
    DataViewObject view = receiver(in);
    long index = ByteCalls.index(in, 0);
    JsValue numeric = type.numeric(in.ops(), in.arg(1));
    boolean littleEndian = type.size == 1 || in.ops().toBoolean(in.arg(2));
    ByteCalls.requireWithin(in, index, type.size, view);
    long bits = type.encode(in.ops(), numeric);
    type.store(
        view.data(), view.byteOffset + (int) index, littleEndian ? bits : type.swapped(bits));
    return JsValue.UNDEFINED;
  }

  private static DataViewObject receiver(BuiltinCall in) {
    if (in.self() instanceof DataViewObject view) {
      return view;
    }
    throw in.wrongReceiver("DataView");
  }
}
