// For InlineCachesTest. SITE is replaced by a statement, which gets hot on one of these values.
function site(o) { SITE }

function Plain() {}
class Base { get g() { return 'getter' } set x(v) { this.was = v } m() { return 'base' } }
class Derived extends Base {}
const shared = {x: 'inherited', m() { return 'shared' }};
const dictionary = (...names) => Object.fromEntries(names.map(name => [name, name]));
const under = (prototype, links) => links ? under(Object.create(prototype), links - 1) : prototype;

const makers = [
  () => ({}),
  () => ({x: 1}),
  () => ({x: 1.5, length: 2, 0: 'zero'}),
  () => ({y: 0, x: 'second', m: Math.abs}),
  () => ({get x() { return 'own getter' }}),
  () => ({set x(v) {}}),
  () => Object.freeze({x: 'frozen'}),
  () => Object.preventExtensions({}),
  () => dictionary('x', 'y'),
  () => dictionary('y', 'x'),
  () => Object.create(null),
  () => Object.create(shared),
  () => Object.create(Object.freeze({x: 'read-only'})),
  () => under(shared, 8),
  () => new Plain(),
  () => under(Plain.prototype, 8),
  () => new Derived(),
  () => [],
  () => [1, 2.5],
  () => ['a', {}],
  () => [, 1],
  () => Object.freeze([1, 2]),
  () => Object.setPrototypeOf([1, 2], shared),
  () => new Int8Array([1, 2]),
  () => new Float64Array(1),
  () => new BigInt64Array(2),
  () => new Map([[1, 2]]),
  () => new Set([1, 2]),
  () => Object.defineProperty(new Map(), 'size', {value: 'own'}),
  () => new Proxy({}, {get: () => 'trap', set: () => false, has: () => true}),
  () => function (a) { return 'function' },
  () => Object.assign(() => 'arrow', {call: () => 'own call', toString: () => 'own'}),
  () => Derived,
  () => Math.abs,
  () => 'ab',
  () => '',
  () => new String('ab'),
  () => 1,
  () => 1n,
  () => Symbol.iterator,
  () => null,
  () => javaMap,
  () => javaList,
];

const changes = [
  () => { Object.prototype.x = Object.prototype[1] = 'added' },
  () => Object.defineProperty(Object.prototype, 'x', {set(v) {}, get: () => 'intercepted'}),
  () => { shared.x = shared.m = 'replaced'; Base.prototype.m = () => 'replaced' },
  () => { delete shared.x; delete Base.prototype.g; Derived.prototype.m = () => 'overridden' },
  () => [Object, Array, String, Number, Function].forEach(c => c.prototype.toString = () => 'patched'),
  () => { Function.prototype.call = () => 'patched'; Math.abs = () => 'patched' },
  () => Object.defineProperty(Map.prototype, 'size', {value: 'patched'}),
  () => [Plain, Array].forEach(c => Object.defineProperty(c, Symbol.hasInstance, {value: o => !o})),
  () => Object.setPrototypeOf(Plain.prototype, shared),
];

function seen(make) {
  try {
    const result = site(make());
    return Object(result) === result ? typeof result : typeof result + ' ' + String(result);
  } catch (error) {
    return error.name + ': ' + error.message;
  }
}

({
  sizes: () => [makers.length, changes.length],
  changed() {
    for (let i = 0; i < turns; i++) seen(makers[first]);
    changes[change]();
    return [seen(makers[first])];
  },
  others: () => makers.map(seen),
})[question]();
