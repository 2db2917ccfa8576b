// es-abstract's operations on objects, taking and giving what the kit's OperationFunctions do.
const FIELDS = ['value', 'writable', 'get', 'set', 'enumerable', 'configurable'];
const TYPES = ['String', 'Symbol'];

module.exports = function adapted(es, year) {
  // From ES2024 on, es-abstract spells the text's words in capitals.
  const word = (text) => (year >= 2024 ? text.toUpperCase() : text);
  const records = new WeakSet();
  const kept = (record) => (records.add(record), record);
  const start = (value) => (records.has(value) ? value : es.GetIterator(value, word('sync')));
  const open = (value) => (year >= 2020 || records.has(value) ? start(value) : es.GetIterator(value));
  const orNull = (result) => (result === false || result === 'DONE' ? null : result);
  const nothing = (operation) => (...operands) => void operation(...operands);
  // Its FromPropertyDescriptor does not keep the text's order of fields.
  const described = (record) => {
    const made = es.FromPropertyDescriptor(record);
    return made && Object.fromEntries(FIELDS.filter((f) => f in made).map((f) => [f, made[f]]));
  };
  // Its ToPropertyDescriptor passes over inherited fields, which HasProperty finds.
  const descriptor = (d) =>
    es.ToPropertyDescriptor(Object.fromEntries(FIELDS.filter((f) => f in d).map((f) => [f, d[f]])));
  const ownProperties = es.EnumerableOwnPropertyNames ?? es.EnumerableOwnProperties;
  return {
    ...es,
    IsIntegralNumber: es.IsIntegralNumber ?? es.IsInteger,
    CreateDataPropertyOrThrow: nothing(es.CreateDataPropertyOrThrow),
    CreateNonEnumerableDataPropertyOrThrow: nothing(es.CreateNonEnumerableDataPropertyOrThrow),
    CreateMethodProperty: (o, p, v) => es.CreateMethodProperty(o, p, v) ?? true,
    DefinePropertyOrThrow: (o, p, d) => void es.DefinePropertyOrThrow(o, p, es.ToPropertyDescriptor(d)),
    DeletePropertyOrThrow: nothing(es.DeletePropertyOrThrow),
    ToPropertyDescriptor: (d) => described(descriptor(d)),
    FromPropertyDescriptor: (d) => described(d && descriptor(d)),
    Call: (f, self, ...rest) => es.Call(f, self, rest),
    Invoke: (value, key, ...rest) => es.Invoke(value, key, rest),
    CreateListFromArrayLike: (list, keysOnly) =>
      keysOnly
        ? es.CreateListFromArrayLike(list, year >= 2025 ? 'PROPERTY-KEY' : TYPES)
        : es.CreateListFromArrayLike(list),
    EnumerableOwnProperties: ownProperties,
    CopyDataProperties: (to, from, ...excluded) => void es.CopyDataProperties(to, from, excluded),
    GroupBy: (items, callback, keys) =>
      es
        .GroupBy(items, callback, keys ? 'PROPERTY' : year >= 2025 ? 'COLLECTION' : 'ZERO')
        .map((group) => [group['[[Key]]'], group['[[Elements]]']]),
    AddValueToKeyedGroup: (...keys) => {
      const groups = [];
      keys.forEach((key) => es.AddValueToKeyedGroup(groups, key, key));
      return groups.length;
    },
    GetIterator: (value) => kept(open(value)),
    GetIteratorFromMethod: (value, method) => kept(es.GetIteratorFromMethod(value, method)),
    GetIteratorDirect: (value) => kept(es.GetIteratorDirect(value)),
    GetIteratorFlattenable: (value, strings) =>
      kept(es.GetIteratorFlattenable(value, strings ? 'ITERATE-STRING-PRIMITIVES' : 'REJECT-PRIMITIVES')),
    IteratorNext: (value, ...sent) => es.IteratorNext(open(value), ...sent),
    IteratorStep: (value) => orNull(es.IteratorStep(open(value))),
    IteratorStepValue: (value) => orNull(es.IteratorStepValue(open(value))),
    IteratorClose: (value, throwing) => {
      const onItsWay = new Error();
      try {
        es.IteratorClose(open(value), () => {
          if (throwing) throw onItsWay;
        });
      } catch (error) {
        if (error !== onItsWay) throw error;
      }
    },
    CreateIteratorResultObject: es.CreateIteratorResultObject ?? es.CreateIterResultObject,
    IteratorToList: (value) => es.IteratorToList(open(value)),
  };
};
