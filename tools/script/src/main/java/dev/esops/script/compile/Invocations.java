package dev.esops.script.compile;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.common.realm.Builtin;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Property;
import dev.esops.script.fast.Values;
import org.objectweb.asm.Label;

/**
 * Generates calls. Each has its own instruction for entering the function, so the JVM can inline
 * it.
 */
final class Invocations {
  private final Unit unit;

  Invocations(Unit unit) {
    this.unit = unit;
  }

  /** As {@link Calls.Call#value}. */
  Value call(Calls.Call node) {
    Assembler out = unit.out;
    Local result = out.newLocal(JsValue.class);
    int mark = out.mark();
    Local builtin = out.newLocal(BuiltinCache.Target.class);
    Local self = out.newLocal(JsValue.class);
    Local callee = out.newLocal(JsValue.class);
    boolean mayBeBuiltin = node.global() != null || node.methods() != null;
    out.set(self, JsValue.UNDEFINED);
    out.set(callee, Assembler.NULL);
    findCallee(node, builtin, self, callee);
    Local arguments = arguments(node.arguments());
    Label function = new Label();
    Label end = new Label();
    if (mayBeBuiltin) {
      out.jumpIfNull(builtin, function);
      out.set(
          result,
          out.inline(
              Builtin.Code.class,
              "run",
              out.inline(BuiltinCache.Target.class, "code", builtin),
              out.inline(BuiltinCache.Target.class, "newCall", builtin, self, arguments)));
      out.jump(end);
    }
    out.place(function);
    out.set(
        result,
        enter(out.call(Calls.class, "callable", node.site(), callee, self), self, arguments));
    out.place(end);
    out.release(mark);
    return Value.in(result);
  }

  /** As {@link Calls.New#value}, but a script's own function is entered as a call enters it. */
  Value construct(Calls.New node) {
    Assembler out = unit.out;
    Local result = out.newLocal(JsValue.class);
    Local callee = unit.expressions.boxed(unit.expressions.value(node.callee()));
    Local arguments = arguments(node.arguments());
    Local constructor = out.call(Calls.class, "constructor", node.site(), callee);
    Local created = out.call(ScriptFunction.class, "startInstance", constructor);
    Label other = new Label();
    Label end = new Label();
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

  private void findCallee(Calls.Call node, Local builtin, Local self, Local callee) {
    Assembler out = unit.out;
    Label found = new Label();
    Property property = node.property();
    if (node.global() != null) {
      out.set(builtin, lookUp(node.global()));
      out.jumpUnlessNull(builtin, found);
    }
    out.set(property == null ? callee : self, unit.expressions.value(node.start()));
    if (node.methods() != null) {
      findMethod(node.methods(), builtin, self);
      out.jumpUnlessNull(builtin, found);
    }
    if (property instanceof Property.Named named) {
      out.set(callee, out.inline(Property.class, "get", named, self, named.name()));
    } else if (property != null) {
      out.set(
          callee,
          unit.properties.get(Value.in(self), property, unit.expressions.value(property.key())));
    }
    out.place(found);
  }

  private Local arguments(Values values) {
    Local arguments = unit.out.newLocal(JsValue[].class);
    unit.out.set(arguments, unit.expressions.array(values));
    return arguments;
  }

  private Assembler.Inline enter(Local function, Local self, Local arguments) {
    Assembler out = unit.out;
    return out.inline(
        Entry.class, "call", out.inline(Entry.class, "of", function), function, self, arguments);
  }

  /** Of the kinds of receiver, the one that the nodes have met is tried first. */
  private void findMethod(Calls.Methods methods, Local builtin, Local self) {
    Assembler out = unit.out;
    Label other = new Label();
    Label end = new Label();
    boolean string = methods.ofString().known() != null;
    if (string || methods.ofArray().known() != null) {
      out.jumpIf(
          false, out.inline(Calls.Methods.class, string ? "isString" : "isArray", self), other);
      out.set(builtin, lookUp(string ? methods.ofString() : methods.ofArray()));
      out.jump(end);
    }
    out.place(other);
    out.set(builtin, out.inline(Calls.Methods.class, "of", methods, unit.variables.top, self));
    out.place(end);
  }

  private Assembler.Inline lookUp(BuiltinCache name) {
    BuiltinCache.Found known = name.known();
    return known != null
        ? unit.out.inline(BuiltinCache.Found.class, "functionIn", known, unit.variables.top)
        : unit.out.inline(BuiltinCache.class, "function", name, unit.variables.top);
  }
}
