package dev.esops.common.library.function;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.LibraryRule;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.DenseArray;
import dev.esops.common.realm.LibraryObject;
import dev.esops.common.realm.NativeFunction;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What {@code bind} makes. */
final class BoundFunction extends JsFunction implements Copyable {
  private static final int WORK_OF_BINDING = 6;
  private static final int ARGUMENTS_PER_WORK = 32;

  private final JsFunction target;
  private final JsValue self;
  private final JsValue[] leading;
  private final boolean constructor;

  private BoundFunction(
      @Nullable JsObject prototype, JsFunction target, JsValue self, JsValue[] leading) {
    super(prototype);
    this.target = target;
    this.self = self;
    this.leading = leading;
    this.constructor = target.isConstructor();
  }

  @Override
  public BoundFunction copy(Copier copier) {
    return new BoundFunction(null, copier.of(target), copier.of(self), copier.ofAll(leading));
  }

  static JsFunction of(BuiltinCall in, JsFunction target) {
    Operations ops = in.ops();
    boolean named = in.has(LibraryRule.NAMED_FUNCTIONS);
    in.budget().spend(WORK_OF_BINDING);
    JsObject prototype = named ? target.getPrototypeOf(ops) : in.realm().functionPrototype();
    BoundFunction bound = new BoundFunction(prototype, target, in.arg(0), in.argumentsFrom(1));

    JsValue length =
        !Perform.hasOwnProperty(ops, target, LibraryObject.LENGTH)
            ? UNDEFINED
            : Perform.get(ops, target, LibraryObject.LENGTH);
    double left = length.isNumber() ? Math.max(in.integer(length) - bound.leading.length, 0) : 0;
    bound.store(
        LibraryObject.LENGTH,
        PropertyDescriptor.constant(JsValue.of(left)).withConfigurable(named));
    if (named) {
      JsString name =
          Perform.get(ops, target, NativeFunction.NAME) instanceof JsString text
              ? text
              : JsValue.of("");
      bound.store(
          NativeFunction.NAME,
          PropertyDescriptor.constant(JsValue.of("bound ").concat(ops, name))
              .withConfigurable(true));
    }
    if (in.has(LibraryRule.POISONED_BOUND_FUNCTIONS)) {
      bound.store(JsValue.of("caller"), in.realm().poisoned());
      bound.store(JsValue.of("arguments"), in.realm().poisoned());
    }
    return in.made(3L * Budget.PROPERTY_BYTES + (long) in.count() * DenseArray.SLOT_BYTES, bound);
  }

  @Override
  public JsFunction boundTarget() {
    return target;
  }

  @Override
  public boolean isConstructor() {
    return constructor;
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue ignored, JsValue[] arguments) {
    return Perform.call(ops, target, self, afterLeading(ops, arguments));
  }

  @Override
  protected JsObject instantiate(Operations ops, JsValue[] arguments, JsFunction newTarget) {
    return Perform.constructAs(
        ops, target, equals(newTarget) ? target : newTarget, afterLeading(ops, arguments));
  }

  private JsValue[] afterLeading(Operations ops, JsValue[] arguments) {
    int count = leading.length + arguments.length;
    ops.budget().spend(count / ARGUMENTS_PER_WORK);
    JsValue[] all = Arrays.copyOf(leading, count);
    ops.budget().allocate((long) count * Integer.BYTES, all);
    System.arraycopy(arguments, 0, all, leading.length, arguments.length);
    return all;
  }
}
