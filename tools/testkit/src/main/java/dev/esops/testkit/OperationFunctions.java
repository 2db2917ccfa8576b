package dev.esops.testkit;

import dev.esops.Arguments;
import dev.esops.IntegrityLevel;
import dev.esops.IteratorRecord;
import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.KeyedGroup;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyPart;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The operations on objects as functions that a script can call, which is how the vectors reach
 * them. docs/vectors.md says how they take what a script has no value for.
 */
public final class OperationFunctions {
  /**
   * One operation. Each letter of {@code operands} says what a probe gives it: the sample as a
   * Value or as an Object, a Key (which is also an iterable), True, a Function or a Constructor.
   */
  record Entry(
      Operation operation,
      String operands,
      BiFunction<Operations, Arguments, @Nullable Object> body) {}

  /** An Iterator Record, which a script can only pass on. */
  private static final class Handle extends JsObject {
    final IteratorRecord record;

    Handle(IteratorRecord record) {
      super(null);
      this.record = record;
    }
  }

  static final List<Entry> ENTRIES =
      List.of(
          new Entry(Operation.IS_ARRAY, "V", (ops, a) -> ops.predicates().isArray(a.at(0))),
          new Entry(
              Operation.IS_CONSTRUCTOR, "V", (ops, a) -> ops.predicates().isConstructor(a.at(0))),
          new Entry(
              Operation.IS_EXTENSIBLE, "O", (ops, a) -> ops.predicates().isExtensible(a.at(0))),
          new Entry(
              Operation.IS_INTEGRAL_NUMBER,
              "V",
              (ops, a) -> ops.predicates().isIntegralNumber(a.at(0))),
          new Entry(
              Operation.IS_NON_NEGATIVE_INTEGER,
              "V",
              (ops, a) -> ops.predicates().isNonNegativeInteger(a.at(0))),
          new Entry(
              Operation.IS_PROPERTY_KEY, "V", (ops, a) -> ops.predicates().isPropertyKey(a.at(0))),
          new Entry(Operation.IS_REG_EXP, "V", (ops, a) -> ops.predicates().isRegExp(a.at(0))),
          new Entry(
              Operation.IS_STRING_WELL_FORMED_UNICODE,
              "K",
              (ops, a) -> ops.predicates().isStringWellFormedUnicode(ops.toString(a.at(0)))),
          new Entry(Operation.GET, "OK", (ops, a) -> ops.properties().get(a.at(0), a.at(1))),
          new Entry(Operation.GET_V, "VK", (ops, a) -> ops.properties().getV(a.at(0), a.at(1))),
          new Entry(
              Operation.GET_METHOD, "VK", (ops, a) -> ops.properties().getMethod(a.at(0), a.at(1))),
          new Entry(
              Operation.SET,
              "OKVT",
              (ops, a) -> ops.properties().set(a.at(0), a.at(1), a.at(2), isTrue(a.at(3)))),
          new Entry(
              Operation.CREATE_DATA_PROPERTY,
              "OKV",
              (ops, a) -> ops.properties().createDataProperty(a.at(0), a.at(1), a.at(2))),
          action(
              Operation.CREATE_DATA_PROPERTY_OR_THROW,
              "OKV",
              (ops, a) -> ops.properties().createDataPropertyOrThrow(a.at(0), a.at(1), a.at(2))),
          new Entry(
              Operation.CREATE_METHOD_PROPERTY,
              "OKV",
              (ops, a) -> ops.properties().createMethodProperty(a.at(0), a.at(1), a.at(2))),
          action(
              Operation.CREATE_NON_ENUMERABLE_DATA_PROPERTY_OR_THROW,
              "OKV",
              (ops, a) ->
                  ops.properties()
                      .createNonEnumerableDataPropertyOrThrow(a.at(0), a.at(1), a.at(2))),
          action(
              Operation.DEFINE_PROPERTY_OR_THROW,
              "OKO",
              (ops, a) ->
                  ops.properties()
                      .definePropertyOrThrow(a.at(0), a.at(1), descriptor(ops, a.at(2)))),
          action(
              Operation.DELETE_PROPERTY_OR_THROW,
              "OK",
              (ops, a) -> ops.properties().deletePropertyOrThrow(a.at(0), a.at(1))),
          new Entry(
              Operation.HAS_PROPERTY,
              "OK",
              (ops, a) -> ops.properties().hasProperty(a.at(0), a.at(1))),
          new Entry(
              Operation.HAS_OWN_PROPERTY,
              "OK",
              (ops, a) -> ops.properties().hasOwnProperty(a.at(0), a.at(1))),
          action(
              Operation.SETTER_THAT_IGNORES_PROTOTYPE_PROPERTIES,
              "VFKV",
              (ops, a) ->
                  ops.properties()
                      .setterThatIgnoresPrototypeProperties(a.at(0), a.at(1), a.at(2), a.at(3))),
          new Entry(
              Operation.TO_PROPERTY_DESCRIPTOR,
              "V",
              (ops, a) -> object(ops, descriptor(ops, a.at(0)))),
          new Entry(
              Operation.FROM_PROPERTY_DESCRIPTOR,
              "V",
              (ops, a) -> object(ops, a.at(0).isUndefined() ? null : descriptor(ops, a.at(0)))),
          new Entry(
              Operation.GET_OWN_PROPERTY,
              "OK",
              (ops, a) -> object(ops, ops.properties().getOwnProperty(a.at(0), a.at(1)))),
          new Entry(
              Operation.GET_PROPERTY,
              "OK",
              (ops, a) -> object(ops, ops.properties().getProperty(a.at(0), a.at(1)))),
          new Entry(Operation.CAN_PUT, "OK", (ops, a) -> ops.properties().canPut(a.at(0), a.at(1))),
          new Entry(
              Operation.DELETE,
              "OKT",
              (ops, a) -> ops.properties().delete(a.at(0), a.at(1), isTrue(a.at(2)))),
          new Entry(
              Operation.DEFINE_OWN_PROPERTY,
              "OKOT",
              (ops, a) ->
                  ops.properties()
                      .defineOwnProperty(
                          a.at(0), a.at(1), descriptor(ops, a.at(2)), isTrue(a.at(3)))),
          new Entry(
              Operation.CALL, "VV", (ops, a) -> ops.objects().call(a.at(0), a.at(1), rest(a, 2))),
          new Entry(
              Operation.CONSTRUCT, "C", (ops, a) -> ops.objects().construct(a.at(0), rest(a, 1))),
          new Entry(
              Operation.INVOKE,
              "VK",
              (ops, a) -> ops.objects().invoke(a.at(0), a.at(1), rest(a, 2))),
          new Entry(
              Operation.ORDINARY_HAS_INSTANCE,
              "VV",
              (ops, a) -> ops.objects().ordinaryHasInstance(a.at(0), a.at(1))),
          new Entry(
              Operation.SPECIES_CONSTRUCTOR,
              "OC",
              (ops, a) -> ops.objects().speciesConstructor(a.at(0), a.at(1))),
          new Entry(
              Operation.SET_INTEGRITY_LEVEL,
              "O",
              (ops, a) ->
                  ops.objects()
                      .setIntegrityLevel(a.at(0), named(a.at(1), IntegrityLevel.values()))),
          new Entry(
              Operation.TEST_INTEGRITY_LEVEL,
              "O",
              (ops, a) ->
                  ops.objects()
                      .testIntegrityLevel(a.at(0), named(a.at(1), IntegrityLevel.values()))),
          new Entry(
              Operation.CREATE_ARRAY_FROM_LIST,
              "VK",
              (ops, a) -> ops.objects().createArrayFromList(a)),
          new Entry(
              Operation.LENGTH_OF_ARRAY_LIKE,
              "O",
              (ops, a) -> (double) ops.objects().lengthOfArrayLike(a.at(0))),
          new Entry(
              Operation.CREATE_LIST_FROM_ARRAY_LIKE,
              "VT",
              (ops, a) ->
                  array(ops, ops.objects().createListFromArrayLike(a.at(0), isTrue(a.at(1))))),
          new Entry(
              Operation.ENUMERABLE_OWN_NAMES,
              "O",
              (ops, a) -> array(ops, ops.objects().enumerableOwnNames(a.at(0)))),
          new Entry(
              Operation.ENUMERABLE_OWN_PROPERTIES,
              "O",
              (ops, a) ->
                  array(
                      ops,
                      ops.objects()
                          .enumerableOwnProperties(
                              a.at(0), named(a.at(1), PropertyPart.values())))),
          action(
              Operation.COPY_DATA_PROPERTIES,
              "OVK",
              (ops, a) -> ops.objects().copyDataProperties(a.at(0), a.at(1), List.of(rest(a, 2)))),
          new Entry(
              Operation.GROUP_BY,
              "VFT",
              (ops, a) -> pairs(ops, ops.objects().groupBy(a.at(0), a.at(1), isTrue(a.at(2))))),
          new Entry(
              Operation.GET_OPTIONS_OBJECT,
              "V",
              (ops, a) -> ops.objects().getOptionsObject(a.at(0))),
          new Entry(
              Operation.GET_ITERATOR,
              "V",
              (ops, a) -> new Handle(ops.iterators().getIterator(a.at(0)))),
          new Entry(
              Operation.GET_ITERATOR_FROM_METHOD,
              "VF",
              (ops, a) -> new Handle(ops.iterators().getIteratorFromMethod(a.at(0), a.at(1)))),
          new Entry(
              Operation.GET_ITERATOR_DIRECT,
              "O",
              (ops, a) -> new Handle(ops.iterators().getIteratorDirect(a.at(0)))),
          new Entry(
              Operation.GET_ITERATOR_FLATTENABLE,
              "VT",
              (ops, a) ->
                  new Handle(ops.iterators().getIteratorFlattenable(a.at(0), isTrue(a.at(1))))),
          new Entry(
              Operation.ITERATOR_NEXT,
              "V",
              (ops, a) ->
                  a.size() > 1
                      ? ops.iterators().iteratorNext(record(ops, a.at(0)), a.at(1))
                      : ops.iterators().iteratorNext(record(ops, a.at(0)))),
          new Entry(
              Operation.ITERATOR_COMPLETE,
              "O",
              (ops, a) -> ops.iterators().iteratorComplete(a.at(0))),
          new Entry(
              Operation.ITERATOR_VALUE, "O", (ops, a) -> ops.iterators().iteratorValue(a.at(0))),
          new Entry(
              Operation.ITERATOR_STEP,
              "V",
              (ops, a) -> ops.iterators().iteratorStep(record(ops, a.at(0)))),
          new Entry(
              Operation.ITERATOR_STEP_VALUE,
              "K",
              (ops, a) -> ops.iterators().iteratorStepValue(record(ops, a.at(0)))),
          action(
              Operation.ITERATOR_CLOSE,
              "VT",
              (ops, a) -> ops.iterators().iteratorClose(record(ops, a.at(0)), isTrue(a.at(1)))),
          action(
              Operation.ITERATOR_CLOSE_ALL,
              "K",
              (ops, a) ->
                  ops.iterators()
                      .iteratorCloseAll(a.stream().map(each -> record(ops, each)).toList(), false)),
          new Entry(
              Operation.CREATE_ITERATOR_RESULT_OBJECT,
              "VT",
              (ops, a) -> ops.iterators().createIteratorResultObject(a.at(0), isTrue(a.at(1)))),
          new Entry(
              Operation.ITERATOR_TO_LIST,
              "K",
              (ops, a) -> array(ops, ops.iterators().iteratorToList(record(ops, a.at(0))))),
          new Entry(
              Operation.ITERABLE_TO_LIST,
              "V",
              (ops, a) -> array(ops, ops.iterators().iterableToList(a.at(0)))));

  private OperationFunctions() {}

  /** Each function, under the operation's latest name, without any brackets. */
  public static Map<String, JsFunction> byName() {
    Map<String, JsFunction> functions = new LinkedHashMap<>();
    for (Entry entry : ENTRIES) {
      String name = entry.operation.description().replace("[[", "").replace("]]", "");
      functions.put(name, JsFunction.of(name, (ops, self, a) -> entry.body.apply(ops, a)));
    }
    return functions;
  }

  private static Entry action(
      Operation operation, String operands, BiConsumer<Operations, Arguments> body) {
    return new Entry(
        operation,
        operands,
        (ops, a) -> {
          body.accept(ops, a);
          return JsValue.UNDEFINED;
        });
  }

  private static boolean isTrue(JsValue flag) {
    return flag.equals(JsValue.TRUE);
  }

  private static Object[] rest(Arguments arguments, int from) {
    return arguments.stream().skip(from).toArray();
  }

  /** The constant that prints as this word; by default, the last. */
  private static <T> T named(JsValue word, T[] constants) {
    return Arrays.stream(constants)
        .filter(constant -> word.equals(JsValue.of(constant.toString())))
        .findFirst()
        .orElse(constants[constants.length - 1]);
  }

  private static PropertyDescriptor descriptor(Operations ops, JsValue attributes) {
    return ops.properties().toPropertyDescriptor(attributes);
  }

  private static JsValue object(Operations ops, @Nullable PropertyDescriptor property) {
    return ops.properties().fromPropertyDescriptor(property);
  }

  private static JsValue array(Operations ops, List<JsValue> list) {
    return ops.realm().newArray(list);
  }

  private static JsValue pairs(Operations ops, List<KeyedGroup> groups) {
    return array(
        ops,
        groups.stream()
            .map(group -> array(ops, List.of(group.key(), array(ops, group.elements()))))
            .toList());
  }

  private static IteratorRecord record(Operations ops, JsValue value) {
    return value instanceof Handle handle ? handle.record : ops.iterators().getIterator(value);
  }
}
