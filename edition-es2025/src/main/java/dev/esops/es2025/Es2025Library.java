package dev.esops.es2025;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.number.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES2025, in the notation of {@link Library}. */
final class Es2025Library {
  private static final String MEMBERS =
      """
      global NaN Infinity eval/1 parseInt/2 parseFloat/1 escape/1 unescape/1 isNaN/1 isFinite/1
      global Object Function Array String Boolean Number Date Math undefined decodeURI/1
      global decodeURIComponent/1 encodeURI/1 encodeURIComponent/1 !RegExp Error EvalError
      global RangeError ReferenceError SyntaxError TypeError URIError JSON Symbol Map Set
      global !ArrayBuffer !DataView !Float32Array !Float64Array !Int8Array !Int16Array !Int32Array
      global !Promise !Proxy !SharedArrayBuffer !Uint8Array !Uint8ClampedArray !Uint16Array
      global !Uint32Array !WeakMap !WeakSet ?Atomics ?Reflect globalThis BigInt !AggregateError
      global !BigInt64Array !BigUint64Array !FinalizationRegistry !Float16Array !Iterator !WeakRef
      Array/1 isArray/1 from/1 of/0 get:@@species
      Array.prototype toString/0 join/1 reverse/0 sort/1 toLocaleString/0 concat/1 pop/0 push/1
      Array.prototype shift/0 slice/2 splice/2 unshift/1 indexOf/1 lastIndexOf/1 every/1 some/1
      Array.prototype forEach/1 map/1 filter/1 reduce/1 reduceRight/1 includes/1 find/1 findIndex/1
      Array.prototype keys/0 values/0 entries/0 @@iterator=Array.prototype.values @@unscopables
      Array.prototype !copyWithin !fill !flat !flatMap at/1 !findLast !findLastIndex !toReversed
      Array.prototype !toSorted !toSpliced !with
      ArrayIterator.prototype next/0 tag:Array_Iterator
      BigInt/1 asIntN/2 asUintN/2
      BigInt.prototype toLocaleString/0 toString/0 valueOf/0 tag:BigInt
      Boolean.prototype toString/0 valueOf/0
      Date/7 parse/1 UTC/7 now/0
      Date.prototype toString/0 valueOf/0 getTime/0 setTime/1 getTimezoneOffset/0 getYear/0
      Date.prototype setYear/1 toLocaleString/0 toUTCString/0
      Date.prototype toGMTString=Date.prototype.toUTCString getFullYear/0 getUTCFullYear/0
      Date.prototype getMonth/0 getUTCMonth/0 getDate/0 getUTCDate/0 getHours/0 getUTCHours/0
      Date.prototype getMinutes/0 getUTCMinutes/0 getSeconds/0 getUTCSeconds/0 getMilliseconds/0
      Date.prototype getUTCMilliseconds/0 getDay/0 getUTCDay/0 setFullYear/3 setUTCFullYear/3
      Date.prototype setMonth/2 setUTCMonth/2 setDate/1 setUTCDate/1 setHours/4 setUTCHours/4
      Date.prototype setMinutes/3 setUTCMinutes/3 setSeconds/2 setUTCSeconds/2 setMilliseconds/1
      Date.prototype setUTCMilliseconds/1 toDateString/0 toTimeString/0 toLocaleDateString/0
      Date.prototype toLocaleTimeString/0 toISOString/0 toJSON/1 @@toPrimitive/1
      Error.prototype name message toString/0
      EvalError.prototype name message
      Function.prototype toString/0 apply/2 call/1 bind/1 caller arguments @@hasInstance/1
      Iterator.prototype @@iterator/0 !constructor !drop !every !filter !find !flatMap !forEach
      Iterator.prototype !map !reduce !some !take !toArray tag:Iterator
      JSON parse/2 stringify/3 tag:JSON
      Map/0 get:@@species !groupBy
      Map.prototype clear/0 delete/1 entries/0 forEach/1 get/1 has/1 keys/0 set/2 get:size values/0
      Map.prototype @@iterator=Map.prototype.entries tag:Map
      MapIterator.prototype next/0 tag:Map_Iterator
      Math E LN10 LN2 LOG2E LOG10E PI SQRT1_2 SQRT2 abs/1 acos/1 asin/1 atan/1 atan2/2 ceil/1 cos/1
      Math exp/1 floor/1 log/1 max/2 min/2 pow/2 random/0 round/1 sin/1 sqrt/1 tan/1 acosh/1
      Math asinh/1 atanh/1 cbrt/1 clz32/1 cosh/1 expm1/1 fround/1 hypot/2 imul/2 log1p/1 log10/1
      Math log2/1 sign/1 sinh/1 tanh/1 trunc/1 tag:Math f16round/1
      Number/1 MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY EPSILON MAX_SAFE_INTEGER
      Number/1 MIN_SAFE_INTEGER isFinite/1 isInteger/1 isNaN/1 isSafeInteger/1
      Number/1 parseFloat=global.parseFloat parseInt=global.parseInt
      Number.prototype toString/1 valueOf/0 toLocaleString/0 toFixed/1 toExponential/1
      Number.prototype toPrecision/1
      Object/1 getPrototypeOf/1 getOwnPropertyDescriptor/2 getOwnPropertyNames/1 create/2
      Object/1 defineProperty/3 defineProperties/2 seal/1 freeze/1 preventExtensions/1 isSealed/1
      Object/1 isFrozen/1 isExtensible/1 keys/1 assign/2 entries/1 getOwnPropertySymbols/1 is/2
      Object/1 setPrototypeOf/2 values/1 !fromEntries !getOwnPropertyDescriptors hasOwn/2 !groupBy
      Object.prototype toString/0 valueOf/0 toLocaleString/0 hasOwnProperty/1 isPrototypeOf/1
      Object.prototype propertyIsEnumerable/1 access:__proto__ !__defineGetter__ !__defineSetter__
      Object.prototype !__lookupGetter__ !__lookupSetter__
      RangeError.prototype name message
      ReferenceError.prototype name message
      Set/0 get:@@species
      Set.prototype add/1 clear/0 delete/1 entries/0 forEach/1 has/1 get:size values/0
      Set.prototype keys=Set.prototype.values @@iterator=Set.prototype.values tag:Set !difference
      Set.prototype !intersection !isDisjointFrom !isSubsetOf !isSupersetOf !symmetricDifference
      Set.prototype !union
      SetIterator.prototype next/0 tag:Set_Iterator
      String/1 fromCharCode/1 !fromCodePoint !raw
      String.prototype toString/0 valueOf/0 charAt/1 charCodeAt/1 indexOf/1 lastIndexOf/1 split/2
      String.prototype substring/2 toLowerCase/0 toUpperCase/0 concat/1 localeCompare/1 match/1
      String.prototype replace/2 search/1 slice/2 substr/2 toLocaleLowerCase/0 toLocaleUpperCase/0
      String.prototype trim/0 includes/1 startsWith/1 endsWith/1 repeat/1 padStart/1 padEnd/1
      String.prototype trimStart/0 trimEnd/0 trimLeft=String.prototype.trimStart
      String.prototype trimRight=String.prototype.trimEnd @@iterator/0 !codePointAt !normalize
      String.prototype !anchor !big !blink !bold !fixed !fontcolor !fontsize !italics !link !small
      String.prototype !strike !sub !sup at/1 !isWellFormed !matchAll !replaceAll !toWellFormed
      StringIterator.prototype next/0 tag:String_Iterator
      Symbol/0 for/1 keyFor/1 asyncIterator hasInstance isConcatSpreadable iterator match replace
      Symbol/0 search species split toPrimitive toStringTag unscopables matchAll
      Symbol.prototype get:description toString/0 valueOf/0 @@toPrimitive/1 tag:Symbol
      SyntaxError.prototype name message
      TypeError.prototype name message
      URIError.prototype name message
      """;

  private static final Library LIBRARY =
      Library.of(
          MEMBERS,
          NumericGrammar.BINARY_AND_OCTAL,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.CHECKED_ARRAY_LENGTH,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.CONSTANT_GLOBAL_VALUES,
              LibraryRule.TO_STRING_CALLS_JOIN,
              LibraryRule.UNCOERCED_THIS,
              LibraryRule.THROWING_WRITES,
              LibraryRule.INDEXED_STRINGS,
              LibraryRule.NAMED_FUNCTIONS,
              LibraryRule.ORDINARY_PROTOTYPES,
              LibraryRule.PRIMITIVES_AS_OBJECTS,
              LibraryRule.REVISED_ARRAY_STEPS,
              LibraryRule.EMPTY_NAMES,
              LibraryRule.GENERATOR_LIKE_ITERATORS,
              LibraryRule.ERROR_CAUSE,
              LibraryRule.CASE_BY_CODE_POINT,
              LibraryRule.HUNDRED_DIGITS,
              LibraryRule.WELL_FORMED_JSON,
              LibraryRule.ZONE_HISTORY,
              LibraryRule.ISO_TIME_IS_LOCAL,
              LibraryRule.DATE_COPIES_DATE,
              LibraryRule.SETTERS_SKIP_INVALID_DATE),
          (ops, constructor, value) ->
              Instances.INSTANCEOF.ordinaryHasInstance(ops, constructor, value));

  private Es2025Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
