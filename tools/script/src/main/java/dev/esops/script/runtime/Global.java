package dev.esops.script.runtime;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.References;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.internal.PropertyCell;
import dev.esops.script.eval.TopScope;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import dev.esops.spi.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A name that no scope of the script's has: one of the caller's variables, or else a global.
 *
 * @param number what the script's {@link TopScope} keeps its cell under, or -1
 * @param declared whether it is one of the script's {@code var}s and functions
 * @param builtIn what it means until a script changes the built-ins, if anything
 */
public record Global(
    NameLookup name,
    int number,
    boolean declared,
    boolean strict,
    SharedBuiltin.@Nullable Member builtIn) {

  /** The scope itself if assigning is to go to the cell; else the reference. */
  public Object prepare(Operations ops, TopScope top) {
    return top.cell(number).isAttached() && !top.mayHideCell(declared)
        ? top
        : prepareSlowly(ops, top);
  }

  private Object prepareSlowly(Operations ops, TopScope top) {
    return cellToWrite(ops, top).isAttached() ? top : top.resolve(ops, name.key, strict);
  }

  /**
   * For a call in the oldest editions: null if it is a variable, undefined if it is a global, and
   * else its reference, which fails when it is read.
   */
  public Object prepareCall(Operations ops, TopScope top) {
    if (isHidden(top)) {
      return JsValue.NULL;
    }
    if (top.cell(number).isAttached() || (builtIn != null && builtIn.holds(ops))) {
      return JsValue.UNDEFINED;
    }
    Reference found = top.resolve(ops, name.key, false);
    return found.isUnresolvable() ? found : JsValue.UNDEFINED;
  }

  private boolean isHidden(TopScope top) {
    return top.mayHide(declared) && top.hasVariable(name.key);
  }

  private PropertyCell cellToWrite(Operations ops, TopScope top) {
    if (isHidden(top)) {
      return PropertyCell.NONE;
    }
    PropertyCell cell = top.cell(number);
    return cell.isAttached() ? cell : top.findCell(ops, number, name.key);
  }

  /**
   * Reads it.
   *
   * @param lenient whether it is undefined, and no error, if nothing declares it
   * @param shares whether the result may be a {@link SharedBuiltin}
   */
  public record Read(Global global, boolean lenient, boolean shares)
      implements Action.Of1<TopScope>, Cached {
    @Override
    public JsValue apply(Operations ops, TopScope top) {
      JsValue variable = top.mayHide(global.declared) ? top.variable(ops, global.name.key) : null;
      return variable != null ? variable : beyondVariables(ops, top);
    }

    JsValue beyondVariables(Operations ops, TopScope top) {
      JsString key = global.name.key;
      PropertyCell cell = top.cell(global.number);
      if (!cell.isAttached()) {
        if (global.builtIn != null && global.builtIn.holds(ops)) {
          return shares
              ? global.builtIn.value()
              : SharedBuiltin.unshared(ops, global.builtIn.value());
        }
        cell = top.findCell(ops, global.number, key);
      }
      JsValue value = cell.isAttached() ? cell.value() : top.readGlobal(ops, key, global.strict);
      if (value != null || lenient) {
        return value != null ? value : JsValue.UNDEFINED;
      }
      return References.getValue(ops, Reference.unresolvable(key, global.strict));
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      return GlobalCases.ofRead(ops, (TopScope) operands[0], this);
    }
  }

  /** Assigns it, given what {@link #prepare} said before the value was evaluated. */
  public record Write(Global global) implements Action.Of2<Object, JsValue>, Cached {
    @Override
    public JsValue apply(Operations ops, Object prepared, JsValue value) {
      Object target = prepared instanceof TopScope top ? global.prepare(ops, top) : prepared;
      if (target instanceof TopScope top) {
        global.cellToWrite(ops, top).set(value);
      } else if (prepared instanceof TopScope top && ((Reference) target).isUnresolvable()) {
        // It was a property of the global object until the value was evaluated.
        References.putValue(ops, top.globalProperty(ops, global.name.key, global.strict), value);
      } else {
        References.putValue(ops, (Reference) target, value);
      }
      return value;
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      return operands[0] instanceof TopScope top
          ? GlobalCases.ofCell(top, global, operands[1])
          : null;
    }
  }
}
