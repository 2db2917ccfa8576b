package dev.esops.script.runtime;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.interop.RawReads;
import dev.esops.script.eval.TopScope;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cases that an inline cache of a {@link Global} can learn. */
final class GlobalCases {
  private GlobalCases() {}

  static @Nullable Case ofRead(Operations ops, TopScope top, Global.Read read) {
    Global global = read.global();
    if (top.mayHide(global.declared())) {
      return global.declared()
          ? null
          : new Case(
              List.of(), new Variable(global.number(), global.name().key), new VariableValue(read));
    }
    if (top.cell(global.number()).isAttached()) {
      return ofCell(top, global, null);
    }
    Reads.Step found = builtIn(ops, read);
    return found == null ? null : new Case(List.of(new Unhidden(global.declared())), found, null);
  }

  /** For a read, or else for a write of this value. */
  static Case ofCell(TopScope top, Global global, @Nullable Object written) {
    return new Case(
        List.of(new ToCell(global.number(), global.declared())),
        Accesses.toCell(top.cell(global.number()), written),
        null);
  }

  private static Reads.@Nullable Step builtIn(Operations ops, Global.Read read) {
    Global global = read.global();
    SharedBuiltin.Member builtIn = global.builtIn();
    if (builtIn == null) {
      return null;
    }
    return builtIn.holds(ops)
        ? new BuiltInReads.Member(builtIn, read.shares())
        : new Stored(global.name(), builtIn);
  }

  /** Checks that the caller has given no variable that could hide the global. */
  private record Unhidden(boolean declared) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object top) {
      return !((TopScope) top).mayHide(declared);
    }

    @Override
    public Object apply(Operations ops, Object top) {
      return top;
    }
  }

  /** The same, and then a step to the global's cell. */
  private record ToCell(int number, boolean declared) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object value) {
      return value instanceof TopScope top && !top.mayHideCell(declared);
    }

    @Override
    public Object apply(Operations ops, Object top) {
      return ((TopScope) top).cell(number);
    }
  }

  /** The value of a global that has a cell, where nothing hides it. */
  private record InCell(int number) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object top) {
      return ((TopScope) top).cell(number).isAttached();
    }

    @Override
    public Object apply(Operations ops, Object top) {
      return ((TopScope) top).cell(number).value();
    }
  }

  /** A built-in, in a realm where some have been changed. It is not enumerable, so has no cell. */
  private record Stored(NameLookup name, SharedBuiltin.Member original) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object top) {
      return !original.holds(ops)
          && !((TopScope) top).isLexical(ops, name.key)
          && name.ownValue(((TopScope) top).globalObject(ops)) != null;
    }

    @Override
    public Object apply(Operations ops, Object top) {
      return Objects.requireNonNull(name.ownValue(((TopScope) top).globalObject(ops)));
    }
  }

  /** Looks among the caller's variables, and leaves the rest to a second cache. */
  private record Variable(int number, JsString name) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object top) {
      return ((TopScope) top).showsGivenVariables() && RawReads.hasPlainVariables(ops);
    }

    @Override
    public Object apply(Operations ops, Object top) {
      return Absent.ifNull(((TopScope) top).givenVariable(number, name));
    }
  }

  private record VariableValue(Global.Read read) implements Action.Of2<TopScope, Object>, Cached {
    @Override
    public Object apply(Operations ops, TopScope top, Object raw) {
      return raw == Absent.VALUE
          ? read.beyondVariables(ops, top)
          : TopScope.valueOf(ops, raw, read.global().name().key);
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      if (operands[1] != Absent.VALUE) {
        return JavaReads.ofRaw(operands[1], true);
      }
      int number = read.global().number();
      Reads.Step found =
          ((TopScope) operands[0]).cell(number).isAttached()
              ? new InCell(number)
              : builtIn(ops, read);
      return found == null ? null : Case.of(new JavaReads.Lacking(found));
    }
  }
}
