package dev.esops.script.compile;

import dev.esops.JsValue;
import dev.esops.common.realm.Inspection;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.BuiltinCache;
import dev.esops.script.fast.Calls;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Property;
import dev.esops.script.fast.Values;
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
    if (property instanceof Property.Named named) {
      out.set(callee, out.inline(Property.class, "get", named, self, named.name()));
    } else if (property != null) {
      out.set(
          callee,
          unit.properties.get(Value.in(self), property, unit.expressions.value(property.key())));
    }
    out.place(found);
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
        && known.code() instanceof Inspection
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
