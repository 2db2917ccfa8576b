package dev.esops.common.library.generator;

import static dev.esops.common.realm.Declaration.tag;

import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import dev.esops.common.library.function.Compilers;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.LibraryObject;
import java.util.List;
import java.util.function.Supplier;

/** The counterparts of {@code Function} for the functions that can pause. No global names them. */
public final class FunctionConstructors {
  public static final FunctionConstructors GENERATOR =
      new FunctionConstructors("GeneratorFunction", 2015, FunctionKind.GENERATOR);
  public static final FunctionConstructors ASYNC =
      new FunctionConstructors("AsyncFunction", 2017, FunctionKind.ASYNC);
  public static final FunctionConstructors ASYNC_GENERATOR =
      new FunctionConstructors("AsyncGeneratorFunction", 2018, FunctionKind.ASYNC_GENERATOR);

  public final Blueprint prototype;
  private final Blueprint constructor;

  private FunctionConstructors(String name, int since, FunctionKind kind) {
    Builtin.Code create = in -> Compilers.create(in, kind);
    this.prototype =
        Blueprint.object(name.concat(".prototype"), () -> members(name, since, kind))
            .madeBy(realm -> new LibraryObject(realm.functionPrototype(), "Object"));
    this.constructor =
        Blueprint.constructor(
                name, 1, create, create, () -> List.of(Declaration.prototype(prototype)))
            .inheriting(realm -> realm.object(Compilers.FUNCTION));
  }

  /** A link between these built-ins, which cannot be assigned. */
  static Declaration link(String name, int since, Supplier<Blueprint> target) {
    return new Declaration.Link(
        JsValue.of(name),
        since,
        target,
        PropertyDescriptor.constant(JsValue.UNDEFINED).withConfigurable(true));
  }

  private List<Declaration> members(String name, int since, FunctionKind kind) {
    return Declaration.all(
        kind.isGenerator()
            ? List.of(link("prototype", since, kind::generatorPrototype))
            : List.of(),
        List.of(link("constructor", since, () -> constructor), tag(name, since)));
  }
}
