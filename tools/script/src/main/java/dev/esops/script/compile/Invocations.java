package dev.esops.script.compile;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.common.realm.Builtin;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.LateCall;
import dev.esops.script.fast.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Generates calls. Each has its own instruction for entering the function, so the JVM can inline
 * it.
 */
final class Invocations {
  private final Unit unit;
  private final Callees callees;

  Invocations(Unit unit) {
    this.unit = unit;
    this.callees = new Callees(unit);
  }

  /** As {@link Calls.Call#value}, or as the {@code late} call that is around the node. */
  Value call(Calls.Call node, @Nullable LateCall late) {
    Assembler out = unit.out;
    Formulas formula = Formulas.of(unit, node);
    Value result = formula != null ? formula.result : Value.in(out.newLocal(JsValue.class));
    Local object = (Local) result.objectHalf();
    int mark = out.mark();
    Local builtin = out.newLocal(BuiltinCache.Target.class);
    Local self = out.newLocal(JsValue.class);
    Local callee = out.newLocal(JsValue.class);
    Label function = new Label();
    Label end = new Label();
    out.set(self, JsValue.UNDEFINED);
    out.set(callee, Assembler.NULL);
    out.set(builtin, Assembler.NULL);
    Runnable afterArguments = () -> {};
    if (late == null) {
      callees.find(node, builtin, self, callee);
    } else {
      afterArguments = callees.findLate(late, builtin, self, callee);
    }
    List<Value> few = formula == null ? few(node) : null;
    Object arguments;
    if (formula != null) {
      arguments = formula.apply(builtin, self, afterArguments, end);
    } else if (few != null) {
      arguments = out.array(JsValue.class, few);
      afterArguments.run();
    } else {
      arguments = arguments(node.arguments());
      afterArguments.run();
    }
    if (node.global() != null || node.methods() != null) {
      out.jumpIfNull(builtin, function);
      out.set(object, run(builtin, self, arguments));
      out.jump(end);
    }
    out.place(function);
    Local callable = out.call(Calls.class, "callable", node.site(), callee, self);
    out.set(object, few != null ? enter(callable, self, few) : enter(callable, self, arguments));
    out.place(end);
    out.release(mark);
    return result;
  }

  /** As {@link Calls.New#value}, but a script's own function is entered as a call enters it. */
  Value construct(Calls.New node) {
    Assembler out = unit.out;
    Local result = out.newLocal(JsValue.class);
    Local builtin = out.newLocal(BuiltinCache.Target.class);
    Local callee = out.newLocal(JsValue.class);
    Label found = new Label();
    Label function = new Label();
    Label other = new Label();
    Label end = new Label();
    out.set(callee, Assembler.NULL);
    out.set(builtin, Assembler.NULL);
    if (node.global() != null) {
      callees.lookUp(node.global(), builtin, found);
    }
    out.set(callee, unit.expressions.value(node.callee()));
    out.place(found);
    Local arguments = arguments(node.arguments());
    if (node.global() != null) {
      out.jumpIfNull(builtin, function);
      out.set(result, run(builtin, JsValue.UNDEFINED, arguments));
      out.jump(end);
    }
    out.place(function);
    Local constructor = out.call(Calls.class, "constructor", node.site(), callee);
    Local created = out.call(ScriptFunction.class, "startInstance", constructor);
    out.jumpIfNull(created, other);
    out.set(
        result,
        out.inline(
            ScriptFunction.class, "constructed", created, enter(constructor, created, arguments)));
    out.jump(end);
    out.place(other);
    out.set(result, out.inline(JsFunction.class, "construct", constructor, arguments));
    out.place(end);
    return Value.in(result);
  }

  private Assembler.Inline run(Local builtin, Object self, Object arguments) {
    Assembler out = unit.out;
    return out.inline(
        Builtin.Code.class,
        "run",
        out.inline(BuiltinCache.Target.class, "code", builtin),
        out.inline(BuiltinCache.Target.class, "newCall", builtin, self, arguments));
  }

  private Local arguments(Values values) {
    Local arguments = unit.out.newLocal(JsValue[].class);
    unit.out.set(arguments, unit.expressions.array(values));
    return arguments;
  }

  /** Evaluates the arguments, if they are few and no built-in has been met here; else null. */
  private @Nullable List<Value> few(Calls.Call node) {
    if (!(node.arguments() instanceof Values.Each each)
        || each.nodes().size() > Entry.FEW
        || Callees.names(node).stream().anyMatch(name -> Callees.knownFunction(name) != null)) {
      return null;
    }
    return unit.expressions.each(each);
  }

  private Assembler.Inline enter(Local function, Local self, List<Value> few) {
    Assembler out = unit.out;
    List<Object> operands =
        new ArrayList<>(
            List.of(out.inline(Entry.class, "of", function), function, self, few.size()));
    for (int i = 0; i < Entry.FEW; i++) {
      Value argument = i < few.size() ? few.get(i) : Value.UNDEFINED;
      operands.addAll(List.of(argument.numberHalf(), argument.objectHalf()));
    }
    return out.inline(Entry.class, "callWithFew", operands.toArray());
  }

  private Assembler.Inline enter(Local function, Local self, Object arguments) {
    Assembler out = unit.out;
    return out.inline(
        Entry.class, "call", out.inline(Entry.class, "of", function), function, self, arguments);
  }
}
