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
import dev.esops.spi.Budget;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;

/** Encoding 7.2: bytes as a string, at once or piece by piece. */
final class TextDecoder extends LibraryObject {
  static final int WORK_OF_STARTING = 8;
  static final int BYTES_PER_WORK = 4;

  private static final String NAME = "TextDecoder";
  private static final Blueprint PROTOTYPE =
      Blueprint.object("TextDecoder.prototype", TextDecoder::members);

  static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          NAME,
          0,
          BuiltinCall::requireNew,
          TextDecoder::construct,
          () -> List.of(prototype(PROTOTYPE)));

  private final Encoding encoding;
  private final boolean fatal;
  private final boolean ignoreBom;

  // Of a stream: the bytes of an unfinished character, and whether it has given any text.
  private byte[] unfinished = {};
  private boolean bomSeen;

  private TextDecoder(JsObject prototype, Encoding encoding, boolean fatal, boolean ignoreBom) {
    super(prototype, NAME);
    this.encoding = encoding;
    this.fatal = fatal;
    this.ignoreBom = ignoreBom;
  }

  private static List<Declaration> members() {
    return List.of(
        constructor(() -> CONSTRUCTOR),
        WebIdl.attribute("encoding", in -> JsValue.of(receiver(in).encoding.label())),
        WebIdl.attribute("fatal", in -> JsValue.of(receiver(in).fatal)),
        WebIdl.attribute("ignoreBOM", in -> JsValue.of(receiver(in).ignoreBom)),
        WebIdl.operation("decode", 0, in -> receiver(in).decode(in)),
        tag(NAME, 0));
  }

  private static TextDecoder receiver(BuiltinCall in) {
    return WebIdl.receiver(in, TextDecoder.class, NAME);
  }

  private static JsValue construct(BuiltinCall in) {
    String label = WebIdl.text(in, 0, "utf-8");
    boolean fatal = WebIdl.flag(in, 1, "fatal");
    boolean ignoreBom = WebIdl.flag(in, 1, "ignoreBOM");
    in.budget().spend(WORK_OF_STARTING);
    in.chargeScan(label.length());
    Encoding encoding = Encoding.labelled(label);
    if (encoding == null) {
      throw in.rangeError(
          "TextDecoder reads utf-8, utf-16le, utf-16be and windows-1252, not "
              + Printing.brief(JsValue.of(label)));
    }
    return in.made(
        2 * Budget.OBJECT_BYTES,
        new TextDecoder(in.prototypeFor(PROTOTYPE), encoding, fatal, ignoreBom));
  }

  private JsValue decode(BuiltinCall in) {
    if (!in.arg(0).isUndefined() && !(in.arg(0) instanceof ByteRange)) {
      throw in.typeError(
          "decode needs a buffer or a view of one, not " + Printing.brief(in.arg(0)));
    }
    boolean stream = WebIdl.flag(in, 1, "stream");
    ByteBuffer given =
        in.arg(0) instanceof ByteRange range ? range.window() : ByteBuffer.allocate(0);
    in.budget().spend(WORK_OF_STARTING + given.remaining() / BYTES_PER_WORK);
    in.budget().checkRoom((1L + Character.BYTES) * given.remaining());
    ByteBuffer input =
        ByteBuffer.allocate(unfinished.length + given.remaining())
            .put(unfinished)
            .put(given)
            .flip();
    CharBuffer output = CharBuffer.allocate(input.remaining());
    boolean valid = encoding.decode(input, output, !stream);
    unfinished = new byte[input.remaining()];
    input.get(unfinished);

    output.flip();
    boolean skipsBom = !bomSeen && !ignoreBom && output.hasRemaining() && output.get(0) == '\uFEFF';
    bomSeen = stream && (bomSeen || output.hasRemaining());
    if (fatal && !valid) {
      throw in.typeError("The bytes are not valid " + encoding.label());
    }
    return in.string(output.position(skipsBom ? 1 : 0).toString());
  }
}
