package dev.esops.script.eval;

import dev.esops.Edition;
import dev.esops.JsObject;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Intrinsic;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call's {@code arguments}. Outside strict code, an element and its parameter are one variable.
 */
public final class ArgumentsObject extends JsObject implements Copyable {
  private static final int UNMAPPED = -1;
  private static final int OTHER_PROPERTIES = 4;

  private final FunctionScope call;

  /** For each element, the slot of the parameter that it is tied to. */
  private int[] mapped = {};

  /** That of the call, until the properties are made. Most are only read by index and length. */
  private @Nullable Operations undescribed;

  ArgumentsObject(Operations ops, FunctionScope call) {
    super(ops.realm(), Intrinsic.OBJECT_PROTOTYPE);
    ops.budget()
        .allocate(
            (call.arguments.length * 3L / 2 + OTHER_PROPERTIES) * Budget.PROPERTY_BYTES
                + Long.BYTES * (long) call.slots.length,
            this);
    this.call = call;
    this.undescribed = ops;
  }

  private ArgumentsObject(ArgumentsObject original, Copier copier) {
    super(null);
    this.call = copier.of(original.call);
    this.mapped = original.mapped.clone();
    this.undescribed = original.undescribed == null ? null : copier.home();
  }

  @Override
  public ArgumentsObject copy(Copier copier) {
    return new ArgumentsObject(this, copier);
  }

  /** Its length, if nothing can have changed that; else -1. */
  public int plainLength() {
    return undescribed != null ? call.arguments.length : -1;
  }

  /** Its elements, if nothing can have changed them; else null. They must be left as they are. */
  public JsValue @Nullable [] plainValues() {
    return undescribed != null && (call.function.code.parameterSlots.length == 0 || isUnmapped())
        ? call.arguments
        : null;
  }

  @Override
  public JsValue get(Operations ops, long index) {
    return undescribed != null
            && index >= 0
            && index < call.arguments.length
            && (index >= call.function.code.parameterSlots.length || isUnmapped())
        ? call.arguments[(int) index]
        : super.get(ops, index);
  }

  private boolean isUnmapped() {
    return call.function.code.strict || !call.function.code.parameters.simple();
  }

  private void describe() {
    Operations ops = undescribed;
    if (ops == null) {
      return;
    }
    undescribed = null;
    Edition edition = ops.edition();
    JsValue[] values = call.arguments;
    boolean enumerable = edition.supports(Feature.ENUMERABLE_ARGUMENTS);
    for (int i = 0; i < values.length; i++) {
      store(PropertyKey.of(i), PropertyDescriptor.data(values[i]).withEnumerable(enumerable));
    }
    store(Names.LENGTH, PropertyDescriptor.hidden(JsValue.of(values.length)));
    if (!isUnmapped()) {
      mapped = mapping(edition, call);
      store(Names.CALLEE, PropertyDescriptor.hidden(call.function));
    } else {
      if (edition.supports(Feature.ARGUMENTS_CALLER)) {
        store(Names.CALLER, ScriptFunction.poisoned(ops.realm()));
      }
      store(Names.CALLEE, ScriptFunction.poisoned(ops.realm()));
    }
    if (edition.supports(Feature.ITERABLE_ARGUMENTS)) {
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
    if (edition.supports(Feature.LAST_PARAMETER_MAPPED)) {
      boolean[] taken = new boolean[call.slots.length];
      int count =
          edition.supports(Feature.UNPASSED_PARAMETERS_COUNT) ? parameters.length : mapping.length;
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
    describe();
    PropertyDescriptor stored = super.getOwnProperty(key);
    int slot = slotOf(key);
    return stored == null || slot == UNMAPPED
        ? stored
        : stored.withValue(Objects.requireNonNull(call.stored(slot)));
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

  @Override
  public List<PropertyKey> ownKeys() {
    describe();
    return super.ownKeys();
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
