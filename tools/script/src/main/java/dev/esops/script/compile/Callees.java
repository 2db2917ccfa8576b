package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.common.realm.PlainFormula;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.LateCall;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Property;
import dev.esops.script.fast.Values;
import dev.esops.script.fast.Variable;
import dev.esops.spi.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Generates the search for what a call calls: a built-in's shared declaration, or else a value. */
final class Callees {
  private final Unit unit;

  Callees(Unit unit) {
    this.unit = unit;
  }

  static BuiltinCache.@Nullable Target knownFunction(@Nullable BuiltinCache name) {
    BuiltinCache.Found known = name == null ? null : name.known();
    return known == null ? null : known.function();
  }

  /** The built-ins that the call may be of, one for each kind of receiver. */
  static List<BuiltinCache> names(Calls.Call node) {
    Calls.Methods methods = node.methods();
    if (methods != null) {
      return List.of(
          methods.ofString(),
          methods.ofObject(),
          methods.ofArray(),
          methods.ofNumber(),
          methods.ofDate(),
          methods.ofRegExp(),
          methods.ofMap(),
          methods.ofSet());
    }
    return node.global() != null ? List.of(node.global()) : List.of();
  }

  /** Sets {@code builtin} or else {@code callee}, and for a method {@code self}. */
  void find(Calls.Call node, Local builtin, Local self, Local callee) {
    Assembler out = unit.out;
    Label found = new Label();
    Property property = node.property();
    if (node.global() != null) {
      lookUp(node.global(), builtin, found);
    }
    if (node.methods() != null) {
      tryConstantArray(node.start(), node.methods().ofArray(), builtin, self, found);
    }
    out.set(property == null ? callee : self, unit.expressions.value(node.start()));
    if (node.methods() != null) {
      findMethod(node.methods(), builtin, self, found);
    }
    if (property != null) {
      out.set(callee, member(self, property, unit.expressions.value(property.key())));
    }
    out.place(found);
  }

  /** Generates what comes before the arguments, and gives what does the rest of {@link #find}. */
  Runnable findLate(LateCall late, Local builtin, Local self, Local callee) {
    Assembler out = unit.out;
    Calls.Call node = late.call();
    Local key = out.newLocal(JsValue.class);
    Local unusual = out.newLocal(Reference.class);
    Label end = new Label();
    out.set(key, JsValue.UNDEFINED);
    out.set(unusual, Assembler.NULL);
    if (node.global() != null) {
      lookUp(node.global(), builtin, end);
    }
    if (!late.callsName()) {
      out.set(self, unit.expressions.value(node.start()));
    }
    if (node.property() != null) {
      out.set(key, unit.expressions.value(node.property().key()));
    }
    out.set(
        unusual,
        node.property() == null && node.start() instanceof Variable variable
            ? unit.variables.unusual(variable)
            : out.inline(LateCall.class, "unusual", late, unit.variables.top, self, key));
    out.place(end);
    return () -> readLate(late, builtin, self, callee, key, unusual);
  }

  private void readLate(
      LateCall late, Local builtin, Local self, Local callee, Local key, Local unusual) {
    Assembler out = unit.out;
    Calls.Call node = late.call();
    Label other = new Label();
    Label byTheSteps = new Label();
    Label read = new Label();
    Label found = new Label();
    if (node.global() != null) {
      out.jumpIfNull(builtin, other);
      lookUp(node.global(), builtin, found);
      out.set(builtin, Assembler.NULL);
      out.set(unusual, out.inline(BuiltinCache.class, "reference", node.global()));
    }
    out.place(other);
    out.jumpUnlessNull(unusual, byTheSteps);
    if (node.methods() != null) {
      findMethod(node.methods(), builtin, self, found);
    }
    out.set(
        callee,
        node.property() != null
            ? member(self, node.property(), Value.in(key))
            : node.start() instanceof Variable ? unit.expressions.value(node.start()) : self);
    out.jump(read);
    out.place(byTheSteps);
    out.set(callee, out.inline(LateCall.class, "read", unusual));
    out.place(read);
    out.set(
        self, out.inline(LateCall.class, "self", late, unit.variables.top, unusual, self, callee));
    out.place(found);
  }

  private Object member(Local self, Property property, Value key) {
    return property instanceof Property.Named named
        ? unit.out.inline(Property.class, "get", named, self, named.name())
        : unit.properties.get(Value.in(self), property, key);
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

  /** For the likes of {@code ['a', 'b'].includes(x)}. */
  private void tryConstantArray(
      Node receiver, BuiltinCache method, Local builtin, Local self, Label found) {
    BuiltinCache.Target known = knownFunction(method);
    if (known != null
        && known.code() instanceof PlainFormula formula
        && formula.subject() == PlainFormula.Subject.ELEMENTS
        && receiver instanceof Literals.NewArray array
        && array.elements() instanceof Values.Each each
        && each.nodes().stream().allMatch(Constant.class::isInstance)) {
      List<JsValue> elements =
          each.nodes().stream().map(node -> ((Constant) node).known()).toList();
      unit.out.set(self, unit.edition.realm().newArray(elements));
      lookUp(method, builtin, found);
    }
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
  void lookUp(BuiltinCache name, Local builtin, Label found) {
    Assembler out = unit.out;
    BuiltinCache.Found known = name.known();
    if (known == null) {
      out.set(builtin, out.inline(BuiltinCache.class, "function", name, unit.variables.top));
      out.jumpUnlessNull(builtin, found);
    } else if (known.function() != null) {
      Label other = new Label();
      unit.names.jumpUnlessHolds(known, other);
      out.set(builtin, known.function());
      out.jump(found);
      out.place(other);
    }
  }
}
