package dev.esops.common.operation;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.common.algorithm.Perform;
import dev.esops.spi.Budget;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import org.jspecify.annotations.Nullable;

/** 6.2.6: between a property descriptor and the object that a script writes for one. */
public final class Descriptors {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final int WORK_OF_READING = 8;

  private static final JsString VALUE = JsValue.of("value");
  private static final JsString WRITABLE = JsValue.of("writable");
  private static final JsString GET = JsValue.of("get");
  private static final JsString SET = JsValue.of("set");
  private static final JsString ENUMERABLE = JsValue.of("enumerable");
  private static final JsString CONFIGURABLE = JsValue.of("configurable");

  private static final Clause FROM =
      CLAUSES.quiet(
          "FromPropertyDescriptor",
          "Desc",
          """
      1    if there is no property: the answer is undefined
      2    ~ make an object
      3    ~ it is empty and ordinary
      4    ~ if the descriptor has a value
      4.a  ~ copy it
      5    ~ if the descriptor has writable
      5.a  ~ copy it
      6    ~ if the descriptor has get
      6.a  ~ copy it
      7    ~ if the descriptor has set
      7.a  ~ copy it
      8    ~ if the descriptor has enumerable
      8.a  ~ copy it
      9    ~ if the descriptor has configurable
      9.a  ~ copy it
      10   the object is {result}
      """);

  private static final Clause TO =
      CLAUSES.quiet(
          "ToPropertyDescriptor",
          "Obj",
          """
      1     if {Obj} is not an object: throw a TypeError
      2     ~ start a descriptor with no fields
      3     ~ look for enumerable on it
      4     ~ if it is there
      4.a   ~ given = read it, as a boolean
      4.b   enumerable is {given}
      5     ~ look for configurable on it
      6     ~ if it is there
      6.a   ~ given = read it, as a boolean
      6.b   configurable is {given}
      7     ~ look for value on it
      8     ~ if it is there
      8.a   ~ given = read it
      8.b   the value is {given}
      9     ~ look for writable on it
      10    ~ if it is there
      10.a  ~ given = read it, as a boolean
      10.b  writable is {given}
      11    ~ look for get on it
      12    ~ if it is there
      12.a  ~ given = read it
      12.b  if {given} is neither a function nor undefined: throw a TypeError
      12.c  the getter is {given}
      13    ~ look for set on it
      14    ~ if it is there
      14.a  ~ given = read it
      14.b  if {given} is neither a function nor undefined: throw a TypeError
      14.c  the setter is {given}
      15    ~ if it has get or set
      15.a  if it has value or writable as well as get or set: throw a TypeError
      16    the descriptor is {result}
      """);

  private Descriptors() {}

  public static JsValue fromPropertyDescriptor(Operations ops, @Nullable PropertyDescriptor desc) {
    Steps s = FROM.enter(ops, desc != null ? desc : JsValue.UNDEFINED);
    s.step("1").holds(desc == null);
    if (desc == null) {
      return s.returns(JsValue.UNDEFINED);
    }
    JsObject obj = ops.realm().newObject();
    ops.budget().allocate(Budget.OBJECT_BYTES, obj);
    s.step("2").step("3");
    if (s.step("4").holds(desc.hasValue())) {
      s.step("4.a");
      Perform.fill(ops, obj, VALUE, desc.value());
    }
    if (s.step("5").holds(desc.hasWritable())) {
      s.step("5.a");
      Perform.fill(ops, obj, WRITABLE, JsValue.of(desc.isWritable()));
    }
    if (s.step("6").holds(desc.hasGetter())) {
      s.step("6.a");
      Perform.fill(ops, obj, GET, desc.getter());
    }
    if (s.step("7").holds(desc.hasSetter())) {
      s.step("7.a");
      Perform.fill(ops, obj, SET, desc.setter());
    }
    if (s.step("8").holds(desc.hasEnumerable())) {
      s.step("8.a");
      Perform.fill(ops, obj, ENUMERABLE, JsValue.of(desc.isEnumerable()));
    }
    if (s.step("9").holds(desc.hasConfigurable())) {
      s.step("9.a");
      Perform.fill(ops, obj, CONFIGURABLE, JsValue.of(desc.isConfigurable()));
    }
    return s.step("10").returns(obj);
  }

  public static PropertyDescriptor toPropertyDescriptor(Operations ops, JsValue attributes) {
    Steps s = TO.enter(ops, attributes);
    if (s.step("1").holds(!attributes.isObject())) {
      throw Refusals.mustBe(ops, "A property descriptor", "an object", attributes);
    }
    JsObject obj = (JsObject) attributes;
    ops.budget().spend(WORK_OF_READING);
    PropertyDescriptor desc = PropertyDescriptor.EMPTY;
    if (has(ops, s.step("2").step("3"), obj, ENUMERABLE, "4")) {
      desc =
          desc.withEnumerable(
              s.step("4.a").gives(ops.toBoolean(Perform.get(ops, obj, ENUMERABLE))));
      s.step("4.b");
    }
    if (has(ops, s.step("5"), obj, CONFIGURABLE, "6")) {
      desc =
          desc.withConfigurable(
              s.step("6.a").gives(ops.toBoolean(Perform.get(ops, obj, CONFIGURABLE))));
      s.step("6.b");
    }
    if (has(ops, s.step("7"), obj, VALUE, "8")) {
      desc = desc.withValue(s.step("8.a").gives(Perform.get(ops, obj, VALUE)));
      s.step("8.b");
    }
    if (has(ops, s.step("9"), obj, WRITABLE, "10")) {
      desc =
          desc.withWritable(s.step("10.a").gives(ops.toBoolean(Perform.get(ops, obj, WRITABLE))));
      s.step("10.b");
    }
    if (has(ops, s.step("11"), obj, GET, "12")) {
      JsValue getter = s.step("12.a").gives(Perform.get(ops, obj, GET));
      desc = desc.withGetter(accessorHalf(ops, s.step("12.b"), "A getter", getter));
      s.step("12.c");
    }
    if (has(ops, s.step("13"), obj, SET, "14")) {
      JsValue setter = s.step("14.a").gives(Perform.get(ops, obj, SET));
      desc = desc.withSetter(accessorHalf(ops, s.step("14.b"), "A setter", setter));
      s.step("14.c");
    }
    if (s.step("15").holds(desc.isAccessor()) && s.step("15.a").holds(desc.isData())) {
      throw Refusals.of(ops, "A property cannot have get or set together with value or writable");
    }
    return s.step("16").returns(desc);
  }

  private static boolean has(Operations ops, Steps s, JsObject obj, JsString field, String test) {
    boolean has = Perform.hasProperty(ops, obj, field);
    return s.step(test).holds(has);
  }

  private static JsValue accessorHalf(Operations ops, Steps s, String what, JsValue half) {
    if (s.holds(!Perform.isCallable(ops, half) && !half.isUndefined())) {
      throw Refusals.mustBe(ops, what, "a function", half);
    }
    return half;
  }
}
