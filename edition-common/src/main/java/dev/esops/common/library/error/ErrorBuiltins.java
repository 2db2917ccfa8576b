package dev.esops.common.library.error;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.method;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.value;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.InternalMethods;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.ErrorObject;
import dev.esops.common.realm.Iteration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.common.realm.StackTraces;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.Trail;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One error type: its constructor and its prototype. */
public final class ErrorBuiltins {
  private static final JsString CAUSE = JsValue.of("cause");
  private static final JsString MESSAGE = JsValue.of("message");

  private static final Map<ErrorType, ErrorBuiltins> BY_TYPE = new EnumMap<>(ErrorType.class);

  static {
    for (ErrorType type : ErrorType.values()) {
      if (type != ErrorType.RUNTIME) {
        BY_TYPE.put(type, new ErrorBuiltins(type));
      }
    }
  }

  public final Blueprint constructor;
  public final Blueprint prototype;

  private final ErrorType type;

  private ErrorBuiltins(ErrorType type) {
    this.type = type;
    this.constructor =
        Blueprint.constructor(
                type.errorName(), messageIndex() + 1, this::create, this::create, this::functions)
            .inheriting(this::parent);
    this.prototype =
        Blueprint.object(type.errorName().concat(".prototype"), this::members)
            .madeBy(this::makePrototype);
  }

  /** The built-ins for a type. An error with no type is an Error. */
  public static ErrorBuiltins of(ErrorType type) {
    return Objects.requireNonNull(BY_TYPE.get(type == ErrorType.RUNTIME ? ErrorType.ERROR : type));
  }

  private List<Declaration> functions() {
    return isRoot()
        ? List.of(
            prototype(prototype),
            method("captureStackTrace", 2, 1999, ErrorBuiltins::captureStackTrace),
            Declaration.accessor(
                "stackTraceLimit",
                1999,
                in -> StackTraces.of(in.realm()).limit,
                in -> StackTraces.of(in.realm()).limit = in.arg(0)),
            method("isError", 1, 2026, in -> JsValue.of(in.arg(0) instanceof ErrorObject)))
        : List.of(prototype(prototype));
  }

  private List<Declaration> members() {
    List<Declaration> shared =
        List.of(
            constructor(() -> constructor),
            value("name", 1999, PropertyDescriptor.hidden(JsValue.of(type.errorName()))),
            value("message", 1999, PropertyDescriptor.hidden(JsValue.of(""))));
    return isRoot()
        ? Declaration.all(shared, List.of(method("toString", 0, 1999, ErrorBuiltins::describe)))
        : shared;
  }

  /** An AggregateError takes its errors first. */
  private int messageIndex() {
    return type == ErrorType.AGGREGATE ? 1 : 0;
  }

  private boolean isRoot() {
    return type == ErrorType.ERROR;
  }

  private JsObject parent(StandardRealm realm) {
    return realm.has(LibraryRule.ORDINARY_PROTOTYPES) && !isRoot()
        ? realm.object(of(ErrorType.ERROR).constructor)
        : realm.functionPrototype();
  }

  private LibraryObject makePrototype(StandardRealm realm) {
    return new LibraryObject(
        isRoot() ? realm.objectPrototype() : realm.object(of(ErrorType.ERROR).prototype),
        realm.has(LibraryRule.ORDINARY_PROTOTYPES) ? "Object" : "Error");
  }

  private JsValue create(BuiltinCall in) {
    Operations ops = in.ops();
    in.budget().spend(2);
    JsObject parent = in.prototypeFor(prototype);
    JsValue message = in.arg(messageIndex());
    ErrorObject error =
        ErrorObject.constructed(
            ops, parent, type, message.isUndefined() ? null : ops.toJsString(message));
    error.addFrames(ops, frames(in, Objects.requireNonNullElse(in.newTarget(), JsValue.UNDEFINED)));
    if (in.has(LibraryRule.ERROR_CAUSE)
        && in.arg(messageIndex() + 1) instanceof JsObject options
        && Perform.hasProperty(ops, options, CAUSE)) {
      Perform.createNonEnumerableDataPropertyOrThrow(
          ops, error, CAUSE, Perform.get(ops, options, CAUSE));
    }
    if (type == ErrorType.AGGREGATE) {
      JsObject errors = Perform.createArrayFromList(ops, Iteration.toList(ops, in.arg(0), null));
      Perform.definePropertyOrThrow(
          ops, error, JsValue.of("errors"), PropertyDescriptor.hidden(errors));
    }
    return in.made(ErrorObject.BYTES, error);
  }

  /** V8's way to give any object a {@code stack}, which libraries count on. */
  private static JsValue captureStackTrace(BuiltinCall in) {
    JsObject object = in.object(in.arg(0));
    JsString stack = heading(in, object).concat(in.ops(), frames(in, in.arg(1)));
    InternalMethods.define(
        in.ops(), object, ErrorObject.STACK, PropertyDescriptor.hidden(stack), true);
    return JsValue.UNDEFINED;
  }

  private static JsString frames(BuiltinCall in, JsValue from) {
    return StackTraces.of(in.realm()).text(in.ops(), new Trail(), from);
  }

  private static JsValue describe(BuiltinCall in) {
    return heading(in, in.object(in.self()));
  }

  private static JsString heading(BuiltinCall in, JsObject error) {
    JsString name = text(in, Perform.get(in.ops(), error, NativeFunction.NAME), "Error");
    JsString message = text(in, Perform.get(in.ops(), error, MESSAGE), "");
    return ErrorObject.heading(in.ops(), name, message);
  }

  private static JsString text(BuiltinCall in, JsValue value, String otherwise) {
    return value.isUndefined() ? JsValue.of(otherwise) : in.ops().toJsString(value);
  }
}
