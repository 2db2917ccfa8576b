package dev.esops.script.library;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** {@code Reflect}, constructing for a subclass, accessors by name, and what errors hold. */
class ReflectionTest {
  @TestFactory
  List<DynamicTest> reflect() {
    return ScriptTable.of(
        """
        es2019+ | var o = Object.freeze({a: 1}); [Reflect.set(o, 'a', 2), Reflect.deleteProperty(o, 'a'), Reflect.defineProperty(o, 'b', {}), Reflect.setPrototypeOf(o, null)].join() | false,false,false,false
        es2019+ | Reflect.get({get x() { return this.y }}, 'x', {y: 4}) + Reflect.apply(Math.max, null, [1, 3]) | 7
        es2019+ | Reflect.ownKeys({b: 1, [Symbol.iterator]: 2, 1: 3}).map(String).join() | 1,b,Symbol(Symbol.iterator)
        es2019+ | Reflect.has('text', 'length') | TypeError
        es2019+ | Reflect.construct(Object, [], Math.max) | TypeError
        es2019 | String(Reflect) | [object Object]
        es2025 | String(Reflect) | [object Reflect]
        """);
  }

  @TestFactory
  List<DynamicTest> builtInsConstructForASubclass() {
    return ScriptTable.of(
        """
        es2019+ | function F() {} [Object, Function, Array, Boolean, Number, String, Date, Error, TypeError, Map, Set, WeakMap, WeakSet, Array.bind()].every(C => Reflect.construct(C, [], F) instanceof F) | true
        es2019+ | function F() {} F.prototype = 1; Reflect.construct(Map, [], F) instanceof Map | true
        es2019+ | function F() {} F.prototype = Object.create(Array.prototype, {join: {value: () => 'mine'}, 1: {value: 'up'}}); var a = Reflect.construct(Array, [2], F); a + a[1] + a.length | mineup2
        es2019+ | function F() {} F.prototype = {valueOf: () => 5}; Reflect.construct(Number, [1], F) + 1 | 6
        es2019+ | '' + Reflect.construct(Array, [1, 2], Object) | [object Array]
        es2019+ | Reflect.construct(Array, [1, 2], Number) + 1 | TypeError
        """);
  }

  @TestFactory
  List<DynamicTest> descriptorsAndAccessors() {
    return ScriptTable.of(
        """
        es2019+ | JSON.stringify(Object.getOwnPropertyDescriptors([]).length) | {"value":0,"writable":true,"enumerable":false,"configurable":false}
        es2019+ | var o = {}, f = () => 3; o.__defineGetter__('x', f); o.x + ' ' + (Object.create(o).__lookupGetter__('x') === f) + ' ' + o.__lookupSetter__('x') | 3 true undefined
        es2019+ | ({}).__defineSetter__('x', 1) | TypeError
        """);
  }

  @TestFactory
  List<DynamicTest> errors() {
    return ScriptTable.of(
        """
        es3+ | new RangeError('far').stack.split(String.fromCharCode(10))[0] | RangeError: far
        es3+ | try { null.x } catch (e) { e.stack.indexOf(e.toString()) } | 0
        es5+ | var e = Error('a'); Object.getOwnPropertyNames(e) + ' ' + JSON.stringify(e) | stack,message {}
        es2019+ | function F() {} F.prototype = {name: 'Mine'}; Reflect.construct(Error, ['a'], F).stack.startsWith('Mine: a') | true
        es2019+ | function F() {} F.prototype = {get name() { throw 1 }}; Reflect.construct(Error, [], F).stack.slice(0, 5) | Error
        es2019 | typeof AggregateError | undefined
        es2025 | var e = AggregateError(new Set([1, 2]), 'both', {cause: 3}); [e, e.errors, e.cause].join(';') | AggregateError: both;1,2;3
        es2025 | throw new AggregateError([]) | AggregateError
        es2025 | new AggregateError() | TypeError
        """);
  }
}
