package dev.esops.intl.service;

import static dev.esops.common.realm.Declaration.constructor;
import static dev.esops.common.realm.Declaration.getter;
import static dev.esops.common.realm.Declaration.prototype;
import static dev.esops.common.realm.Declaration.tag;

import dev.esops.Arguments;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.BuiltinClosure;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.Locales;
import dev.esops.common.realm.StandardRealm;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.intl.locale.LocaleLists;
import dev.esops.spi.Budget;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of Intl's constructors that take locales and options, with its prototype. It supplies what
 * they all have: {@code supportedLocalesOf}, {@code resolvedOptions} and the tag.
 */
public final class Service<T extends Formatter> {
  private static final int WORK_OF_DESCRIBING = 200;

  public final Blueprint constructor;
  private final Blueprint prototype;
  private final String title;
  private final Class<T> type;
  private final Formatter.Reader<T> reader;

  /** A method of the prototype. */
  @FunctionalInterface
  public interface Method<T, R> {
    R run(T formatter, BuiltinCall in);
  }

  /** How a constructor is called. */
  public enum Call {
    /** The oldest three need no {@code new}. */
    NEW_OPTIONAL(0),
    NEW_REQUIRED(0),
    NEW_AND_OPTIONS_REQUIRED(2);

    private final int length;

    Call(int length) {
      this.length = length;
    }
  }

  private static final class Instance extends LibraryObject {
    final Formatter formatter;
    @Nullable JsValue bound;

    Instance(JsObject prototype, String className, Formatter formatter) {
      super(prototype, className);
      this.formatter = formatter;
    }

    private Instance(Instance original, Copier copier) {
      super(original, copier);
      this.formatter = original.formatter;
      copier.later(() -> bound = copier.ofNullable(original.bound));
    }

    @Override
    public Instance copy(Copier copier) {
      return new Instance(this, copier);
    }

    @Override
    protected List<JsValue> heldValues() {
      return bound == null ? List.of() : List.of(bound);
    }
  }

  private record Bound(Builtin function, Instance instance)
      implements BuiltinClosure.Code, Copyable {
    @Override
    public JsValue run(Operations ops, Arguments arguments) {
      JsValue[] values = {arguments.at(0), arguments.at(1)};
      return function
          .code()
          .run(new BuiltinCall(ops, (StandardRealm) ops.realm(), function, instance, values));
    }

    @Override
    public Bound copy(Copier copier) {
      return new Bound(function, copier.of(instance));
    }
  }

  public Service(
      String name,
      Call call,
      Class<T> type,
      Formatter.Reader<T> reader,
      Supplier<List<Declaration>> methods) {
    this.title = "Intl." + name;
    this.type = type;
    this.reader = reader;
    this.prototype =
        Blueprint.object(
            title + ".prototype", () -> Declaration.all(sharedMembers(), methods.get()));
    this.constructor =
        Blueprint.constructor(
            name,
            call.length,
            call == Call.NEW_OPTIONAL ? this::construct : BuiltinCall::requireNew,
            this::construct,
            this::staticMembers);
  }

  /** What the constructor would make of the arguments from position {@code first} on. */
  public T fromArguments(BuiltinCall in, int first) {
    return Formatters.fromArguments(in, first, reader);
  }

  /** A method that checks its receiver first. */
  public Declaration.Method method(String name, int length, int since, Method<T, JsValue> code) {
    return Declaration.method(
        name, length, since, in -> code.run(type.cast(self(in).formatter), in));
  }

  /** A method that gives its parts as one string. */
  public Declaration text(String name, int length, int since, Method<T, List<Part>> code) {
    return method(name, length, since, (formatter, in) -> Part.join(in, code.run(formatter, in)));
  }

  /** A method that gives them as an array. */
  public Declaration parts(String name, int length, int since, Method<T, List<Part>> code) {
    return method(
        name, length, since, (formatter, in) -> Part.toArray(in, code.run(formatter, in)));
  }

  /** A getter of a function that keeps its instance, so that it can be passed as a callback. */
  public Declaration bound(String name, int length, Method<T, JsValue> code) {
    Builtin function = method(name, length, Locales.FIRST_YEAR, code).function();
    return getter(
        name,
        Locales.FIRST_YEAR,
        in -> {
          Instance instance = self(in);
          if (instance.bound == null) {
            instance.bound = new BuiltinClosure(in.ops(), length, new Bound(function, instance));
          }
          return instance.bound;
        });
  }

  private List<Declaration> staticMembers() {
    return List.of(
        prototype(prototype),
        Declaration.method(
            "supportedLocalesOf",
            1,
            Locales.FIRST_YEAR,
            in -> Fields.array(in, LocaleLists.supported(in))));
  }

  private List<Declaration> sharedMembers() {
    return List.of(
        constructor(() -> constructor),
        method("resolvedOptions", 0, Locales.FIRST_YEAR, Service::resolvedOptions),
        tag(title, 2015));
  }

  private JsValue construct(BuiltinCall in) {
    return in.made(
        Budget.OBJECT_BYTES, new Instance(in.prototypeFor(prototype), title, fromArguments(in, 0)));
  }

  private static JsValue resolvedOptions(Formatter formatter, BuiltinCall in) {
    in.budget().spend(WORK_OF_DESCRIBING);
    Fields options = new Fields(in);
    formatter.describe(options);
    return options.object();
  }

  private Instance self(BuiltinCall in) {
    if (in.self() instanceof Instance instance && type.isInstance(instance.formatter)) {
      return instance;
    }
    throw in.wrongReceiver(title);
  }

  /** Refuses a range that lacks one of its ends. */
  public static void requireBothEnds(BuiltinCall in) {
    if (in.arg(0).isUndefined() || in.arg(1).isUndefined()) {
      throw in.typeError(in.name() + " needs a start and an end");
    }
  }
}
