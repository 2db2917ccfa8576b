package dev.esops.common.operation;

import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.algorithm.PerformOnClasses;
import dev.esops.spi.ClassField;
import dev.esops.spi.PrivateName;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** 7.3.26 to 7.3.33: the private elements and fields that a class gives an object. */
public final class PrivateElements {
  static final SharedClauses CLAUSES = new SharedClauses();

  private static final Clause FIND =
      CLAUSES.quiet(
          "PrivateElementFind",
          "O, P",
          """
      1    ~ if {O} has {P}
      1.a  that is the element
      2    {O} has no {P}
      """);

  private static final Clause FIELD_ADD =
      CLAUSES.quiet(
          "PrivateFieldAdd",
          "O, P, value",
          """
      1  ~ the host has no objection
      2  ~ look for {P} on {O}
      3  if {O} has {P} already: throw a TypeError
      4  give it {P}, with the value {value}
      5  ~ that is all
      """);

  private static final Clause METHOD_ADD =
      CLAUSES.quiet(
          "PrivateMethodOrAccessorAdd",
          "O, method",
          """
      1  ~ {method} is a method or an accessor
      2  ~ the host has no objection
      3  ~ look for {method} on {O}
      4  if {O} has {method} already: throw a TypeError
      5  give it {method}
      6  ~ that is all
      """);

  private static final Clause GET =
      CLAUSES.quiet(
          "PrivateGet",
          "O, P",
          """
      1    ~ look for {P} on {O}
      2    if {O} has no {P}: throw a TypeError
      3    ~ if it is a field or a method
      3.a  its value is {result}
      4    ~ it is an accessor
      5    if {P} has no getter: throw a TypeError
      6    ~ take the getter
      7    call the getter of {P}
      """);

  private static final Clause SET =
      CLAUSES.quiet(
          "PrivateSet",
          "O, P, value",
          """
      1    ~ look for {P} on {O}
      2    if {O} has no {P}: throw a TypeError
      3    ~ if it is a field
      3.a  set {P} to {value}
      4    ~ if it is a method
      4.a  the method {P} cannot be assigned, so throw a TypeError
      5    ~ it is neither
      5.a  ~ so it is an accessor
      5.b  if {P} has no setter: throw a TypeError
      5.c  ~ take the setter
      5.d  call the setter of {P} with {value}
      6    ~ that is all
      """);

  private static final Clause DEFINE_FIELD =
      CLAUSES.quiet(
          "DefineField",
          "receiver, fieldName",
          """
      1    ~ take the field's name
      2    ~ take its initializer
      3    ~ if it has one
      3.a  initValue = run the initializer of {fieldName}
      4    ~ it has none
      4.a  ~ initValue = start it as undefined
      5    ~ if the name is private
      5.a  give {receiver} the private field {fieldName}
      6    ~ the name is public
      6.a  ~ so it is a property key
      6.b  give {receiver} the property {fieldName}
      7    ~ that is all
      """);

  private static final Clause INITIALIZE =
      CLAUSES.quiet(
          "InitializeInstanceElements",
          "O",
          """
      1    ~ take the class's private methods
      2    ~ go through them
      2.a  give {O} the method
      3    ~ take the class's fields
      4    ~ go through them
      4.a  give {O} the field
      5    ~ that is all
      """);

  private PrivateElements() {}

  public static @Nullable PropertyDescriptor privateElementFind(
      Operations ops, JsObject o, PrivateName p) {
    Steps s = FIND.enter(ops, o, p);
    PropertyDescriptor entry = p.findOn(o);
    s.step("1").holds(entry != null);
    if (entry != null) {
      return s.step("1.a").returns(entry);
    }
    s.step("2").done();
    return null;
  }

  public static void privateFieldAdd(Operations ops, JsObject o, PrivateName p, JsValue value) {
    Steps s = FIELD_ADD.enter(ops, o, p, value).step("1").step("2");
    requireAbsent(ops, s, o, p, "3");
    s.step("4");
    p.addTo(ops, o, PropertyDescriptor.data(value));
    s.step("5").done();
  }

  public static void privateMethodOrAccessorAdd(
      Operations ops, JsObject o, PrivateName p, PropertyDescriptor method) {
    Steps s = METHOD_ADD.enter(ops, o, p).step("1").step("2").step("3");
    requireAbsent(ops, s, o, p, "4");
    s.step("5");
    p.addTo(ops, o, method);
    s.step("6").done();
  }

  public static JsValue privateGet(Operations ops, JsObject o, PrivateName p) {
    Steps s = GET.enter(ops, o, p);
    PropertyDescriptor entry = requirePresent(ops, s, o, p);
    if (s.step("3").holds(!entry.isAccessor())) {
      return s.step("3.a").returns(entry.value());
    }
    if (s.step("4").step("5").holds(entry.getter().isUndefined())) {
      throw refusal(ops, p, " has no getter");
    }
    return s.step("6").step("7").returns(Perform.call(ops, entry.getter(), o));
  }

  public static void privateSet(Operations ops, JsObject o, PrivateName p, JsValue value) {
    Steps s = SET.enter(ops, o, p, value);
    PropertyDescriptor entry = requirePresent(ops, s, o, p);
    if (s.step("3").holds(entry.isWritable())) {
      s.step("3.a");
      p.assignOn(ops, o, value);
    } else if (s.step("4").holds(!entry.isAccessor())) {
      s.step("4.a");
      throw refusal(ops, p, " is a method, so it cannot be assigned");
    } else if (s.step("5").step("5.a").step("5.b").holds(entry.setter().isUndefined())) {
      throw refusal(ops, p, " has no setter");
    } else {
      s.step("5.c").step("5.d");
      Perform.call(ops, entry.setter(), o, value);
    }
    s.step("6").done();
  }

  public static void defineField(Operations ops, JsObject receiver, ClassField field) {
    JsValue fieldName = field.name();
    Steps s = DEFINE_FIELD.enter(ops, receiver, fieldName).step("1").step("2");
    JsFunction initializer = field.initializer();
    ops.budget().spend(1);
    s.step("3").holds(initializer != null);
    JsValue initValue =
        initializer != null
            ? s.step("3.a").gives(Perform.call(ops, initializer, receiver, field.arguments()))
            : s.step("4").step("4.a").gives(JsValue.UNDEFINED);
    if (s.step("5").holds(fieldName instanceof PrivateName)) {
      s.step("5.a");
      PerformOnClasses.privateFieldAdd(ops, receiver, (PrivateName) fieldName, initValue);
    } else {
      s.step("6").step("6.a").step("6.b");
      Perform.createDataPropertyOrThrow(ops, receiver, (PropertyKey) fieldName, initValue);
    }
    s.step("7").done();
  }

  public static void initializeInstanceElements(
      Operations ops,
      JsObject o,
      Map<PrivateName, PropertyDescriptor> methods,
      List<ClassField> fields) {
    Steps s = INITIALIZE.enter(ops, o).step("1").step("2");
    for (Map.Entry<PrivateName, PropertyDescriptor> method : methods.entrySet()) {
      s.step("2.a");
      PerformOnClasses.privateMethodOrAccessorAdd(ops, o, method.getKey(), method.getValue());
    }
    s.step("3").step("4");
    for (ClassField field : fields) {
      s.step("4.a");
      PerformOnClasses.defineField(ops, o, field);
    }
    s.step("5").done();
  }

  private static void requireAbsent(
      Operations ops, Steps s, JsObject o, PrivateName p, String test) {
    PropertyDescriptor entry = PerformOnClasses.privateElementFind(ops, o, p);
    if (s.step(test).holds(entry != null)) {
      throw refusal(ops, p, " cannot be added to an object twice");
    }
  }

  /** Steps 1 and 2 of reading and of assigning. */
  private static PropertyDescriptor requirePresent(
      Operations ops, Steps s, JsObject o, PrivateName p) {
    s.step("1");
    PropertyDescriptor entry = PerformOnClasses.privateElementFind(ops, o, p);
    s.step("2").holds(entry == null);
    if (entry == null) {
      throw refusal(
          ops, p, " is not in " + Printing.brief(o) + ", which its class did not construct");
    }
    return entry;
  }

  private static JsException refusal(Operations ops, PrivateName name, String reason) {
    return Refusals.of(ops, name + reason);
  }
}
