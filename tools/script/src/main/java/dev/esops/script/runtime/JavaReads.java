package dev.esops.script.runtime;

import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.realm.SharedBuiltin;
import dev.esops.interop.JavaData;
import dev.esops.interop.RawReads;
import dev.esops.script.ir.Action;
import dev.esops.script.ir.Cached;
import dev.esops.script.ir.Case;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cases for Java data. Each fetches what Java holds, and a second cache converts that. */
final class JavaReads {
  private JavaReads() {}

  /** The value for what {@link JavaData#find} gave. */
  static JsValue valueOf(Operations ops, JsValue owner, Object found) {
    if (found instanceof PropertyDescriptor property) {
      return property.getter() instanceof JsFunction getter
          ? getter.call(ops, owner)
          : property.value();
    }
    return (JsValue) found;
  }

  static Case ofMember(GetNamed get) {
    return new Case(List.of(), new Member(get.name.name), new MemberValue(get));
  }

  static Case ofElement() {
    return new Case(List.of(), new Element(), new ElementValue());
  }

  /** The case for a member, or with {@code isVariable} a variable; null for a rare class. */
  static @Nullable Case ofRaw(Object raw, boolean isVariable) {
    Conversion conversion = conversionOf(raw, isVariable);
    return conversion == null ? null : Case.of(conversion);
  }

  private static @Nullable Conversion conversionOf(Object raw, boolean isVariable) {
    Class<?> type = raw.getClass();
    Action.Of2<Object, Object> convert = null;
    if (type == String.class) {
      convert = (ops, holder, text) -> JsValue.of((String) text);
    } else if (type == Integer.class) {
      convert = (ops, holder, whole) -> JsValue.of((double) (Integer) whole);
    } else if (type == Double.class) {
      convert = (ops, holder, real) -> JsValue.of((double) (Double) real);
    } else if (type == Boolean.class) {
      convert = (ops, holder, truth) -> JsValue.of((boolean) (Boolean) truth);
    } else if (type == HashMap.class || type == LinkedHashMap.class) {
      convert =
          isVariable
              ? (ops, top, map) -> RawReads.mapVariable(ops, (HashMap<?, ?>) map)
              : (ops, holder, map) -> RawReads.mapIn(holder, (HashMap<?, ?>) map);
    } else if (type == ArrayList.class && !isVariable) {
      convert = (ops, holder, list) -> RawReads.listIn(holder, (ArrayList<?>) list);
    }
    return convert == null ? null : new Conversion(type, convert);
  }

  private record Conversion(Class<?> type, Action.Of2<Object, Object> convert)
      implements Action.Test2<Object, Object>, Action.Of2<Object, Object> {
    @Override
    public boolean holds(Operations ops, Object holder, Object raw) {
      return raw.getClass() == type;
    }

    @Override
    public Object apply(Operations ops, Object holder, Object raw) {
      return convert.apply(ops, holder, raw);
    }
  }

  /** {@code map.name}. */
  private record Member(String name) implements Reads.Step {
    @Override
    public boolean holds(Operations ops, Object owner) {
      return RawReads.isPlainMap(owner);
    }

    @Override
    public Object apply(Operations ops, Object owner) {
      return Absent.ifNull(RawReads.member(owner, name));
    }
  }

  private record MemberValue(GetNamed get) implements Action.Of2<JsValue, Object>, Cached {
    @Override
    public Object apply(Operations ops, JsValue owner, Object raw) {
      return raw == Absent.VALUE
          ? get.beyondJava(ops, owner)
          : valueOf(ops, owner, RawReads.foundMember(owner, raw, get.name.key));
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      if (operands[1] != Absent.VALUE) {
        return ofRaw(operands[1], false);
      }
      SharedBuiltin.Member member = get.sharedMember(ops, (JsValue) operands[0]);
      return member == null
          ? null
          : Case.of(new Lacking(new BuiltInReads.Member(member, get.shares)));
    }
  }

  /** A step on the first operand, where the first cache found that Java has nothing. */
  record Lacking(Reads.Step step)
      implements Action.Test2<Object, Object>, Action.Of2<Object, Object> {
    @Override
    public boolean holds(Operations ops, Object owner, Object raw) {
      return raw == Absent.VALUE && step.holds(ops, owner);
    }

    @Override
    public Object apply(Operations ops, Object owner, Object raw) {
      return step.apply(ops, owner);
    }
  }

  /** {@code list[index]}. */
  private record Element() implements Action.Test2<Object, JsValue>, Action.Of2<Object, JsValue> {
    @Override
    public boolean holds(Operations ops, Object owner, JsValue key) {
      return RawReads.hasElement(owner, Keyed.indexOf(key));
    }

    @Override
    public Object apply(Operations ops, Object owner, JsValue key) {
      return Objects.requireNonNullElse(
          RawReads.element(owner, Keyed.indexOf(key)), JsValue.UNDEFINED);
    }
  }

  private record ElementValue() implements Action.Of3<Object, JsValue, Object>, Cached {
    @Override
    public Object apply(Operations ops, Object owner, JsValue key, Object raw) {
      return RawReads.valueOfElement(owner, raw, Keyed.indexOf(key));
    }

    @Override
    public @Nullable Case learn(Operations ops, Object[] operands) {
      Conversion conversion = conversionOf(operands[2], false);
      return conversion == null ? null : Case.of(new ElementConversion(conversion));
    }
  }

  private record ElementConversion(Conversion conversion)
      implements Action.Test3<Object, JsValue, Object>, Action.Of3<Object, JsValue, Object> {
    @Override
    public boolean holds(Operations ops, Object owner, JsValue key, Object raw) {
      return conversion.holds(ops, owner, raw);
    }

    @Override
    public Object apply(Operations ops, Object owner, JsValue key, Object raw) {
      return conversion.apply(ops, owner, raw);
    }
  }
}
