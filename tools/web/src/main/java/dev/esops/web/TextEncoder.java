package dev.esops.web;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.ByteRange;
import dev.esops.internal.SharedShape;
import dev.esops.spi.Budget;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Encoding 7.4: strings as UTF-8. */
final class TextEncoder extends LibraryObject {
  private static final String NAME = "TextEncoder";
  private static final Blueprint PROTOTYPE =
      Blueprint.object("TextEncoder.prototype", TextEncoder::members);

  static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          NAME,
          0,
          BuiltinCall::requireNew,
          in -> in.made(Budget.OBJECT_BYTES, new TextEncoder(in.prototypeFor(PROTOTYPE))),
          () -> List.of(prototype(PROTOTYPE)));

  private static final SharedShape PROGRESS = SharedShape.of("read", "written");
  private static final int MOST_BYTES_PER_UNIT = 3;

  private TextEncoder(JsObject prototype) {
    super(prototype, NAME);
  }

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> CONSTRUCTOR),
        WebIdl.attribute("encoding", TextEncoder::encoding),
        WebIdl.operation("encode", 0, TextEncoder::encode),
        WebIdl.operation("encodeInto", 2, TextEncoder::encodeInto),
        tag(NAME, 0));
  }

  private static JsValue encoding(BuiltinCall in) {
    WebIdl.receiver(in, TextEncoder.class, NAME);
    return JsValue.of("utf-8");
  }

  private static JsValue encode(BuiltinCall in) {
    WebIdl.receiver(in, TextEncoder.class, NAME);
    String input = WebIdl.text(in, 0, "");
    in.budget().checkRoom((long) MOST_BYTES_PER_UNIT * input.length());
    ByteBuffer output =
        ByteBuffer.allocate(Math.multiplyExact(MOST_BYTES_PER_UNIT, input.length()));
    write(in, CharBuffer.wrap(input), output);
    JsObject array = Originals.construct(in, "Uint8Array", JsValue.of(output.position()));
    ((ByteRange) array).window().put(output.flip());
    return array;
  }

  private static JsValue encodeInto(BuiltinCall in) {
    WebIdl.receiver(in, TextEncoder.class, NAME);
    CharBuffer source = CharBuffer.wrap(in.text(0));
    if (!(in.arg(1) instanceof ByteRange destination
        && destination.className().equals("Uint8Array"))) {
      throw in.typeError("encodeInto needs a Uint8Array, not " + Printing.brief(in.arg(1)));
    }
    ByteBuffer output = destination.window();
    write(in, source, output);
    return in.newObject(PROGRESS, JsValue.of(source.position()), JsValue.of(output.position()));
  }

  /** Writes as many whole characters as fit, with U+FFFD for a lone surrogate. */
  private static void write(BuiltinCall in, CharBuffer input, ByteBuffer output) {
    StandardCharsets.UTF_8
        .newEncoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith("\uFFFD".getBytes(StandardCharsets.UTF_8))
        .encode(input, output, true);
    in.budget()
        .spend(TextDecoder.WORK_OF_STARTING + output.position() / TextDecoder.BYTES_PER_WORK);
  }
}
