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
    out.set(builtin, Assembler.NULL);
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
      lookUp(node.global(), builtin, found);
    }
    out.set(property == null ? callee : self, unit.expressions.value(node.start()));
    if (node.methods() != null) {
      findMethod(node.methods(), builtin, self, found);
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

  /** Of the kinds of receiver, those that the nodes have met are tried first. */
  private void findMethod(Calls.Methods methods, Local builtin, Local self, Label found) {
    Assembler out = unit.out;
    tryMethod("isString", methods.ofString(), builtin, self, found);
    tryMethod("isArray", methods.ofArray(), builtin, self, found);
    tryMethod("isNumber", methods.ofNumber(), builtin, self, found);
    tryMethod("isDate", methods.ofDate(), builtin, self, found);
    out.set(builtin, out.inline(Calls.Methods.class, "of", methods, unit.variables.top, self));
    out.jumpUnlessNull(builtin, found);
  }

  private void tryMethod(String test, BuiltinCache method, Local builtin, Local self, Label found) {
    if (method.known() != null) {
      Label other = new Label();
      unit.out.jumpIf(false, unit.out.inline(Calls.Methods.class, test, self), other);
      lookUp(method, builtin, found);
      unit.out.place(other);
    }
  }

  /** Jumps to {@code found} if the name is sure to mean a built-in, which is then a constant. */
  private void lookUp(BuiltinCache name, Local builtin, Label found) {
    Assembler out = unit.out;
    BuiltinCache.Found known = name.known();
    if (known == null) {
      out.set(builtin, out.inline(BuiltinCache.class, "function", name, unit.variables.top));
      out.jumpUnlessNull(builtin, found);
    } else if (known.function() != null) {
      Label other = new Label();
      out.jumpIf(false, out.inline(BuiltinCache.Found.class, "isIntact", known), other);
      if (known.root() != null) {
        jumpIfHidden(known, other);
      }
      out.set(builtin, known.function());
      out.jump(found);
      out.place(other);
    }
  }

  private void jumpIfHidden(BuiltinCache.Found known, Label hidden) {
    Assembler out = unit.out;
    Label visible = new Label();
    Paths.Memo memo = unit.paths.recall("no " + known.root(), visible);
    out.jumpIf(
        true, out.inline(BuiltinCache.Found.class, "isHidden", known, unit.variables.top), hidden);
    unit.paths.remember(memo);
    out.place(visible);
  }
}
