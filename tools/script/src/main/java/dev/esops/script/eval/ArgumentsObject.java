package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call's {@code arguments}. Outside strict code, an element and its parameter are one variable.
 */
final class ArgumentsObject extends JsObject {
  private static final int UNMAPPED = -1;
  private static final int OTHER_PROPERTIES = 4;

  private final FunctionScope call;

  /** For each element, the slot of the parameter that it is tied to. */
  private final int[] mapped;

  ArgumentsObject(Operations ops, FunctionScope call) {
    super(ops.realm().intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    Edition edition = ops.edition();
    JsValue[] values = call.arguments;
    ops.budget()
        .allocate(
            (values.length * 3L / 2 + OTHER_PROPERTIES) * Budget.PROPERTY_BYTES
                + Long.BYTES * (long) call.slots.length,
            this);
    this.call = call;
    boolean enumerable = edition.supports(Feature.LENIENT_ENUMERATION);
    boolean unmapped = call.function.code.strict || !call.function.code.parameters.simple();
    this.mapped = unmapped ? new int[0] : mapping(edition, call);

    for (int i = 0; i < values.length; i++) {
      store(PropertyKey.of(i), PropertyDescriptor.data(values[i]).withEnumerable(enumerable));
    }
    store(Names.LENGTH, PropertyDescriptor.hidden(JsValue.of(values.length)));
    if (!unmapped) {
      store(Names.CALLEE, PropertyDescriptor.hidden(call.function));
    } else {
      if (edition.supports(Feature.POISONED_PROPERTIES)
          || edition.supports(Feature.ARGUMENTS_CALLER)) {
        store(Names.CALLER, ScriptFunction.poisoned(ops.realm()));
      }
      store(Names.CALLEE, ScriptFunction.poisoned(ops.realm()));
    }
    if (edition.supports(Feature.ITERATION)) {
      store(
          JsSymbol.ITERATOR,
          PropertyDescriptor.hidden(ops.realm().intrinsic(Intrinsic.ARRAY_VALUES)));
    }
  }

  /**
   * Editions differ over parameters that share a name: at first each was tied to its element, then
   * only the last that was given an argument, and with lexical declarations only the last of all.
   */
  private static int[] mapping(Edition edition, FunctionScope call) {
    int[] parameters = call.function.code.parameterSlots;
    int[] mapping = Arrays.copyOf(parameters, Math.min(parameters.length, call.arguments.length));
    if (edition.supports(Feature.ENVIRONMENT_RECORDS)) {
      boolean[] taken = new boolean[call.slots.length];
      int count =
          edition.supports(Feature.LEXICAL_DECLARATIONS) ? parameters.length : mapping.length;
      for (int i = count - 1; i >= 0; i--) {
        if (taken[parameters[i]] && i < mapping.length) {
          mapping[i] = UNMAPPED;
        }
        taken[parameters[i]] = true;
      }
    }
    return mapping;
  }

  @Override
  public String className() {
    return "Arguments";
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(PropertyKey key) {
    PropertyDescriptor stored = super.getOwnProperty(key);
    int slot = slotOf(key);
    return stored == null || slot == UNMAPPED
        ? stored
        : stored.withValue(Objects.requireNonNull(call.slots[slot]));
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    if (!super.defineOwnProperty(ops, key, change)) {
      return false;
    }
    int slot = slotOf(key);
    if (slot != UNMAPPED && change.hasValue()) {
      call.slots[slot] = change.value();
    }
    if (change.isAccessor() || (change.hasWritable() && !change.isWritable())) {
      untie(key);
    }
    return true;
  }

  @Override
  public boolean delete(PropertyKey key) {
    boolean deleted = super.delete(key);
    if (deleted) {
      untie(key);
    }
    return deleted;
  }

  private int slotOf(PropertyKey key) {
    long index = key.index();
    return index >= 0 && index < mapped.length ? mapped[(int) index] : UNMAPPED;
  }

  private void untie(PropertyKey key) {
    if (slotOf(key) != UNMAPPED) {
      mapped[(int) key.index()] = UNMAPPED;
    }
  }
}
