package dev.esops.common.realm;

import dev.esops.Arguments;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.LibraryRule;
import dev.esops.internal.Internals;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.NotCopyable;
import dev.esops.spi.Budget;
import dev.esops.spi.Intrinsic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A built-in function that an algorithm makes as it runs, such as a promise's {@code resolve}. */
public final class BuiltinClosure extends JsFunction implements Copyable {
  /** What it does with its arguments. */
  @FunctionalInterface
  public interface Code {
    JsValue run(Operations ops, Arguments arguments);
  }

  private final StandardRealm realm;
  private final int length;
  private final Code code;
  private boolean described;

  /** A function of the realm in use, which is charged to the budget. */
  public BuiltinClosure(Operations ops, int length, Code code) {
    super(ops.realm(), Intrinsic.FUNCTION_PROTOTYPE);
    this.realm = (StandardRealm) ops.realm();
    this.length = length;
    this.code = code;
    ops.budget().allocate(2 * Budget.OBJECT_BYTES, this);
  }

  private BuiltinClosure(BuiltinClosure original, Copier copier) {
    super(null);
    this.realm = copier.of(original.realm);
    this.length = original.length;
    this.code = copier.of(original.code);
    this.described = original.described;
  }

  @Override
  public BuiltinClosure copy(Copier copier) {
    if (!(code instanceof Copyable)) {
      throw new NotCopyable(Printing.brief(this));
    }
    return new BuiltinClosure(this, copier);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    describe();
    return super.getOwnProperty(key);
  }

  @Override
  public List<PropertyKey> ownKeys() {
    describe();
    return super.ownKeys();
  }

  @Override
  protected JsValue invoke(Operations ops, JsValue self, JsValue[] arguments) {
    return Internals.ACCESS.realmIfMade(ops) == realm
        ? code.run(ops, Arguments.of(arguments))
        : Internals.ACCESS.visit(ops, realm, arguments, home -> invoke(home, self, arguments));
  }

  private void describe() {
    if (!described) {
      described = true;
      store(
          LibraryObject.LENGTH,
          PropertyDescriptor.constant(JsValue.of(length)).withConfigurable(true));
      if (realm.has(LibraryRule.EMPTY_NAMES)) {
        store(
            NativeFunction.NAME,
            PropertyDescriptor.constant(JsValue.of("")).withConfigurable(true));
      }
    }
  }
}
