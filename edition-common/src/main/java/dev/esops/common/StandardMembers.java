package dev.esops.common;

/**
 * The members of the library that editions share, in the notation of {@link Library}. Each constant
 * includes those before it.
 */
public enum StandardMembers {
  /** What the first edition defined and no later one has changed. */
  ORIGINAL(
      """
      global NaN Infinity eval/1 parseInt/2 parseFloat/1 escape/1 unescape/1 isNaN/1 isFinite/1
      global Object Function Array String Boolean Number Date Math
      Array.prototype toString/0 join/1 reverse/0 sort/1
      Boolean.prototype toString/0 valueOf/0
      Date/7 parse/1 UTC/7
      Date.prototype toString/0 valueOf/0 getTime/0 setTime/1 getTimezoneOffset/0 getYear/0
      Date.prototype setYear/1 toLocaleString/0 toUTCString/0 toGMTString=Date.prototype.toUTCString
      Date.prototype getFullYear/0 getUTCFullYear/0 getMonth/0 getUTCMonth/0 getDate/0 getUTCDate/0
      Date.prototype getHours/0 getUTCHours/0 getMinutes/0 getUTCMinutes/0 getSeconds/0
      Date.prototype getUTCSeconds/0 getMilliseconds/0 getUTCMilliseconds/0 getDay/0 getUTCDay/0
      Date.prototype setFullYear/3 setUTCFullYear/3 setMonth/2 setUTCMonth/2 setDate/1 setUTCDate/1
      Date.prototype setHours/4 setUTCHours/4 setMinutes/3 setUTCMinutes/3 setSeconds/2
      Date.prototype setUTCSeconds/2 setMilliseconds/1 setUTCMilliseconds/1
      Function.prototype toString/0
      Math E LN10 LN2 LOG2E LOG10E PI SQRT1_2 SQRT2 abs/1 acos/1 asin/1 atan/1 atan2/2 ceil/1 cos/1
      Math exp/1 floor/1 log/1 max/2 min/2 pow/2 random/0 round/1 sin/1 sqrt/1 tan/1
      Number/1 MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY
      Number.prototype toString/1 valueOf/0
      Object.prototype toString/0 valueOf/0
      String/1 fromCharCode/1
      String.prototype toString/0 valueOf/0 charAt/1 charCodeAt/1 substring/2 toLowerCase/0
      String.prototype toUpperCase/0
      """),

  /** Adds error objects, the URI functions, and more methods for arrays, strings and numbers. */
  WITH_ERRORS(
      """
      global undefined decodeURI/1 decodeURIComponent/1 encodeURI/1 encodeURIComponent/1 !RegExp
      global Error EvalError RangeError ReferenceError SyntaxError TypeError URIError
      Array.prototype toLocaleString/0 concat/1 pop/0 push/1 shift/0 slice/2 splice/2 unshift/1
      Date.prototype toDateString/0 toTimeString/0 toLocaleDateString/0 toLocaleTimeString/0
      Error.prototype name message toString/0
      EvalError.prototype name message
      Function.prototype apply/2 call/1
      Number.prototype toLocaleString/0 toFixed/1 toExponential/1 toPrecision/1
      Object.prototype toLocaleString/0 hasOwnProperty/1 isPrototypeOf/1 propertyIsEnumerable/1
      RangeError.prototype name message
      ReferenceError.prototype name message
      String.prototype indexOf/1 lastIndexOf/1 split/2 concat/1 localeCompare/1 match/1 replace/2
      String.prototype search/1 slice/2 substr/2 toLocaleLowerCase/0 toLocaleUpperCase/0
      SyntaxError.prototype name message
      TypeError.prototype name message
      URIError.prototype name message
      """),

  /** Adds {@code JSON}, the functions of {@code Object}, and the array methods with callbacks. */
  WITH_JSON(
      """
      global JSON
      Array/1 isArray/1
      Array.prototype indexOf/1 lastIndexOf/1 every/1 some/1 forEach/1 map/1 filter/1 reduce/1
      Array.prototype reduceRight/1
      Date/7 now/0
      Date.prototype toISOString/0 toJSON/1
      Function.prototype bind/1
      JSON parse/2 stringify/3
      Object/1 getPrototypeOf/1 getOwnPropertyDescriptor/2 getOwnPropertyNames/1 create/2
      Object/1 defineProperty/3 defineProperties/2 seal/1 freeze/1 preventExtensions/1 isSealed/1
      Object/1 isFrozen/1 isExtensible/1 keys/1
      String.prototype trim/0
      """),

  /** Adds {@code Symbol}, {@code Map}, {@code Set} and iterators, with all else up to ES2019. */
  WITH_SYMBOLS(
      """
      global Symbol Map Set !ArrayBuffer !DataView !Float32Array !Float64Array !Int8Array
      global !Int16Array !Int32Array !Promise !Proxy !SharedArrayBuffer !Uint8Array
      global !Uint8ClampedArray !Uint16Array !Uint32Array !WeakMap !WeakSet ?Atomics ?Reflect
      Array/1 from/1 of/0 get:@@species
      Array.prototype includes/1 find/1 findIndex/1 keys/0 values/0 entries/0
      Array.prototype @@iterator=Array.prototype.values @@unscopables !copyWithin !fill !flat
      Array.prototype !flatMap
      ArrayIterator.prototype next/0 tag:Array_Iterator
      Date.prototype @@toPrimitive/1
      Function.prototype caller arguments @@hasInstance/1
      Iterator.prototype @@iterator/0
      JSON tag:JSON
      Map/0 get:@@species
      Map.prototype clear/0 delete/1 entries/0 forEach/1 get/1 has/1 keys/0 set/2 get:size values/0
      Map.prototype @@iterator=Map.prototype.entries tag:Map
      MapIterator.prototype next/0 tag:Map_Iterator
      Math acosh/1 asinh/1 atanh/1 cbrt/1 clz32/1 cosh/1 expm1/1 fround/1 hypot/2 imul/2 log1p/1
      Math log10/1 log2/1 sign/1 sinh/1 tanh/1 trunc/1 tag:Math
      Number/1 EPSILON MAX_SAFE_INTEGER MIN_SAFE_INTEGER isFinite/1 isInteger/1 isNaN/1
      Number/1 isSafeInteger/1 parseFloat=global.parseFloat parseInt=global.parseInt
      Object/1 assign/2 entries/1 getOwnPropertySymbols/1 is/2 setPrototypeOf/2 values/1
      Object/1 !fromEntries !getOwnPropertyDescriptors
      Object.prototype access:__proto__ !__defineGetter__ !__defineSetter__ !__lookupGetter__
      Object.prototype !__lookupSetter__
      Set/0 get:@@species
      Set.prototype add/1 clear/0 delete/1 entries/0 forEach/1 has/1 get:size values/0
      Set.prototype keys=Set.prototype.values @@iterator=Set.prototype.values tag:Set
      SetIterator.prototype next/0 tag:Set_Iterator
      String/1 !fromCodePoint !raw
      String.prototype includes/1 startsWith/1 endsWith/1 repeat/1 padStart/1 padEnd/1 trimStart/0
      String.prototype trimEnd/0 trimLeft=String.prototype.trimStart
      String.prototype trimRight=String.prototype.trimEnd @@iterator/0 !codePointAt !normalize
      String.prototype !anchor !big !blink !bold !fixed !fontcolor !fontsize !italics !link !small
      String.prototype !strike !sub !sup
      StringIterator.prototype next/0 tag:String_Iterator
      Symbol/0 for/1 keyFor/1 asyncIterator hasInstance isConcatSpreadable iterator match replace
      Symbol/0 search species split toPrimitive toStringTag unscopables
      Symbol.prototype get:description toString/0 valueOf/0 @@toPrimitive/1 tag:Symbol
      """);

  private final String added;

  StandardMembers(String added) {
    this.added = added;
  }

  String table() {
    StringBuilder table = new StringBuilder();
    for (StandardMembers each : values()) {
      if (each.compareTo(this) <= 0) {
        table.append(each.added);
      }
    }
    return table.toString();
  }
}
