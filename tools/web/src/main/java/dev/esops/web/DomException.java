package dev.esops.web;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.ErrorObject;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.StackTraces;
import dev.esops.internal.Trail;
import java.util.List;

/** Web IDL 4.4. An instance is an Error with its own {@code name} and {@code code}. */
final class DomException {
  private static final Blueprint PROTOTYPE =
      Blueprint.object("DOMException.prototype", DomException::members)
          .madeBy(
              realm ->
                  new LibraryObject(
                      realm.object(realm.catalogue().intrinsics().errorPrototype(ErrorType.ERROR)),
                      "Object"));

  static final Blueprint CONSTRUCTOR =
      Blueprint.constructor(
          "DOMException",
          0,
          BuiltinCall::requireNew,
          DomException::construct,
          () -> List.of(prototype(PROTOTYPE)));

  /** Throwing costs a stack trace. */
  private static final int WORK = 40;

  /** The names that have a legacy code, each at that position. */
  private static final List<String> BY_CODE =
      List.of(
          "",
          "IndexSizeError",
          "",
          "HierarchyRequestError",
          "WrongDocumentError",
          "InvalidCharacterError",
          "",
          "NoModificationAllowedError",
          "NotFoundError",
          "NotSupportedError",
          "InUseAttributeError",
          "InvalidStateError",
          "SyntaxError",
          "InvalidModificationError",
          "NamespaceError",
          "InvalidAccessError",
          "",
          "TypeMismatchError",
          "SecurityError",
          "NetworkError",
          "AbortError",
          "URLMismatchError",
          "QuotaExceededError",
          "TimeoutError",
          "InvalidNodeTypeError",
          "DataCloneError");

  private DomException() {}

  static JsException thrown(BuiltinCall in, String name, String message) {
    return JsException.throwing(in.ops(), make(in, in.realm().object(PROTOTYPE), name, message));
  }

  private static List<Declaration> members() {
    return List.of(constructor(() -> CONSTRUCTOR), tag("DOMException", 2015));
  }

  private static JsValue construct(BuiltinCall in) {
    String message = WebIdl.text(in, 0, "");
    String name = WebIdl.text(in, 1, "Error");
    return make(in, in.prototypeFor(PROTOTYPE), name, message);
  }

  private static JsValue make(BuiltinCall in, JsObject prototype, String name, String message) {
    in.budget().spend(WORK);
    ErrorObject error =
        ErrorObject.constructed(in.ops(), prototype, ErrorType.ERROR, in.string(message));
    error.add("name", PropertyDescriptor.hidden(in.string(name)));
    error.add("code", PropertyDescriptor.hidden(JsValue.of(Math.max(0, BY_CODE.indexOf(name)))));
    error.add(
        "stack",
        PropertyDescriptor.hidden(
            ErrorObject.heading(in.ops(), JsValue.of(name), JsValue.of(message))));
    error.addFrames(
        in.ops(), StackTraces.of(in.realm()).text(in.ops(), new Trail(), JsValue.UNDEFINED));
    return in.made(2 * ErrorObject.BYTES, error);
  }
}
