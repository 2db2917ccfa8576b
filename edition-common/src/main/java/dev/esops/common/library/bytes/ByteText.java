package dev.esops.common.library.bytes;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsFunction;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.internal.SharedShape;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What only Uint8Array has: its bytes to and from base64 and hexadecimal. */
final class ByteText {
  private static final int BYTES_PER_WORK = 16;

  private static final SharedShape COUNTS = SharedShape.of("read", "written");

  private ByteText() {}

  static List<Declaration> functions() {
    return List.of(
        method("fromBase64", 1, 2026, in -> newArray(in, base64(in, null))),
        method("fromHex", 1, 2026, in -> newArray(in, hex(in, null))));
  }

  static List<Declaration> methods() {
    return List.of(
        method("setFromBase64", 1, 2026, in -> store(in, base64(in, receiver(in)))),
        method("setFromHex", 1, 2026, in -> store(in, hex(in, receiver(in)))),
        method("toBase64", 0, 2026, ByteText::toBase64),
        method("toHex", 0, 2026, ByteText::toHex));
  }

  private static JsValue toBase64(BuiltinCall in) {
    TypedArray array = receiver(in);
    Base64.Encoder encoder = isForUrls(in, 0) ? Base64.getUrlEncoder() : Base64.getEncoder();
    if (in.ops().toBoolean(option(in, 0, "omitPadding"))) {
      encoder = encoder.withoutPadding();
    }
    return in.string(encoder.encodeToString(bytes(in, array, (4L * array.length() + 2) / 3)));
  }

  private static JsValue toHex(BuiltinCall in) {
    TypedArray array = receiver(in);
    return in.string(HexFormat.of().formatHex(bytes(in, array, 2L * array.length())));
  }

  /** A copy of the bytes, if a text of this length can be made of them. */
  private static byte[] bytes(BuiltinCall in, TypedArray array, long textLength) {
    int length = array.checkedLength(in);
    in.checkRoomForString(textLength);
    in.budget().spend(length / BYTES_PER_WORK);
    return Arrays.copyOfRange(array.data(), array.byteOffset, array.byteOffset + length);
  }

  private static Decoding base64(BuiltinCall in, @Nullable TypedArray into) {
    String text = text(in);
    boolean forUrls = isForUrls(in, 1);
    Decoding.LastChunk lastChunk =
        switch (choice(in, 1, "lastChunkHandling", "loose", "strict", "stop-before-partial")) {
          case "loose" -> Decoding.LastChunk.LOOSE;
          case "strict" -> Decoding.LastChunk.STRICT;
          default -> Decoding.LastChunk.STOP_BEFORE_PARTIAL;
        };
    return new Decoding(in, text, roomIn(in, into)).base64(forUrls, lastChunk);
  }

  private static Decoding hex(BuiltinCall in, @Nullable TypedArray into) {
    return new Decoding(in, text(in), roomIn(in, into)).hex();
  }

  private static int roomIn(BuiltinCall in, @Nullable TypedArray into) {
    return into == null ? Integer.MAX_VALUE : into.checkedLength(in);
  }

  private static JsValue newArray(BuiltinCall in, Decoding decoded) {
    decoded.throwIfFailed(in);
    JsFunction constructor =
        (JsFunction) in.realm().object(TypedArrayConstructor.of(ElementType.UINT8));
    TypedArray array =
        (TypedArray) Perform.construct(in.ops(), constructor, JsValue.of(decoded.written));
    decoded.copyTo(array);
    return array;
  }

  /** What came before a fault is stored too. */
  private static JsValue store(BuiltinCall in, Decoding decoded) {
    decoded.copyTo(receiver(in));
    decoded.throwIfFailed(in);
    return in.newObject(COUNTS, JsValue.of(decoded.read), JsValue.of(decoded.written));
  }

  private static boolean isForUrls(BuiltinCall in, int position) {
    return choice(in, position, "alphabet", "base64", "base64url").equals("base64url");
  }

  /** Which of these strings an option is. The first is its default. */
  private static String choice(BuiltinCall in, int position, String name, String... choices) {
    JsValue given = option(in, position, name);
    for (String choice : choices) {
      if (given.isUndefined() || given.equals(JsValue.of(choice))) {
        return choice;
      }
    }
    throw in.typeError(
        name + " must be one of " + String.join(", ", choices) + ", not " + Printing.brief(given));
  }

  private static JsValue option(BuiltinCall in, int position, String name) {
    return Perform.get(in.ops(), Perform.getOptionsObject(in.ops(), in.arg(position)), name);
  }

  private static String text(BuiltinCall in) {
    if (in.arg(0) instanceof JsString text) {
      return text.value();
    }
    throw in.typeError(in.name() + " needs a string, not " + Printing.brief(in.arg(0)));
  }

  private static TypedArray receiver(BuiltinCall in) {
    if (in.self() instanceof TypedArray array && array.type == ElementType.UINT8) {
      return array;
    }
    throw in.wrongReceiver("Uint8Array");
  }
}
