package dev.esops.common.library.json;

import dev.esops.ErrorType;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.LibraryObject;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Budget;

/** What {@code JSON.rawJSON} makes: the text of a primitive, for {@code stringify} to copy. */
final class RawJson extends LibraryObject {
  final JsString text;

  private RawJson(JsString text) {
    super(null, "Object");
    this.text = text;
    add("rawJSON", PropertyDescriptor.constant(text).withEnumerable(true));
    preventExtensions();
  }

  private RawJson(RawJson original, Copier copier) {
    super(original, copier);
    this.text = original.text;
  }

  @Override
  public RawJson copy(Copier copier) {
    return new RawJson(this, copier);
  }

  static JsValue of(BuiltinCall in) {
    JsString text = in.toJsString(in.arg(0));
    if (text.length() == 0
        || "[{".indexOf(text.charAt(0)) >= 0
        || text.charAt(0) <= ' '
        || text.charAt(text.length() - 1) <= ' ') {
      throw in.ops()
          .error(
              ErrorType.SYNTAX,
              "rawJSON needs the text of a primitive with no space around it, not "
                  + Printing.brief(text));
    }
    new JsonParser(in, text.value()).parse();
    return in.made(2 * Budget.PROPERTY_BYTES, new RawJson(text));
  }
}
