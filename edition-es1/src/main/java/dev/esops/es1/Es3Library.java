package dev.esops.es1;

import dev.esops.Settings;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.common.number.NumericGrammar;
import dev.esops.spi.Realm;
import java.util.Set;

/** The built-in library of ES3, in the notation of {@link Library}. */
final class Es3Library {
  private static final String MEMBERS =
      """
      global NaN Infinity eval/1 parseInt/2 parseFloat/1 escape/1 unescape/1 isNaN/1 isFinite/1
      global Object Function Array String Boolean Number Date Math undefined decodeURI/1
      global decodeURIComponent/1 encodeURI/1 encodeURIComponent/1 !RegExp Error EvalError
      global RangeError ReferenceError SyntaxError TypeError URIError
      Array.prototype toString/0 join/1 reverse/0 sort/1 toLocaleString/0 concat/1 pop/0 push/1
      Array.prototype shift/0 slice/2 splice/2 unshift/1
      Boolean.prototype toString/0 valueOf/0
      Date/7 parse/1 UTC/7
      Date.prototype toString/0 valueOf/0 getTime/0 setTime/1 getTimezoneOffset/0 getYear/0
      Date.prototype setYear/1 toLocaleString/0 toUTCString/0
      Date.prototype toGMTString=Date.prototype.toUTCString getFullYear/0 getUTCFullYear/0
      Date.prototype getMonth/0 getUTCMonth/0 getDate/0 getUTCDate/0 getHours/0 getUTCHours/0
      Date.prototype getMinutes/0 getUTCMinutes/0 getSeconds/0 getUTCSeconds/0 getMilliseconds/0
      Date.prototype getUTCMilliseconds/0 getDay/0 getUTCDay/0 setFullYear/3 setUTCFullYear/3
      Date.prototype setMonth/2 setUTCMonth/2 setDate/1 setUTCDate/1 setHours/4 setUTCHours/4
      Date.prototype setMinutes/3 setUTCMinutes/3 setSeconds/2 setUTCSeconds/2 setMilliseconds/1
      Date.prototype setUTCMilliseconds/1 toDateString/0 toTimeString/0 toLocaleDateString/0
      Date.prototype toLocaleTimeString/0
      Error.prototype name message toString/0
      EvalError.prototype name message
      Function.prototype toString/0 apply/2 call/1
      Math E LN10 LN2 LOG2E LOG10E PI SQRT1_2 SQRT2 abs/1 acos/1 asin/1 atan/1 atan2/2 ceil/1 cos/1
      Math exp/1 floor/1 log/1 max/2 min/2 pow/2 random/0 round/1 sin/1 sqrt/1 tan/1
      Number/1 MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY
      Number.prototype toString/1 valueOf/0 toLocaleString/0 toFixed/1 toExponential/1
      Number.prototype toPrecision/1
      Object.prototype toString/0 valueOf/0 toLocaleString/0 hasOwnProperty/1 isPrototypeOf/1
      Object.prototype propertyIsEnumerable/1
      RangeError.prototype name message
      ReferenceError.prototype name message
      String/1 fromCharCode/1
      String.prototype toString/0 valueOf/0 charAt/1 charCodeAt/1 indexOf/1 lastIndexOf/1 split/2
      String.prototype substring/2 toLowerCase/0 toUpperCase/0 concat/1 localeCompare/1 match/1
      String.prototype replace/2 search/1 slice/2 substr/2 toLocaleLowerCase/0 toLocaleUpperCase/0
      SyntaxError.prototype name message
      TypeError.prototype name message
      URIError.prototype name message
      """;

  private static final Library LIBRARY =
      Library.of(
          MEMBERS,
          NumericGrammar.UNICODE_SPACES,
          Set.of(
              LibraryRule.UNDEFINED_MEANS_OMITTED,
              LibraryRule.CHECKED_ARRAY_LENGTH,
              LibraryRule.PERMANENT_GLOBAL_VALUES,
              LibraryRule.ARRAY_ONLY_TO_STRING,
              LibraryRule.TO_FIXED_READS_DIGITS_FIRST),
          null);

  private Es3Library() {}

  static Realm newRealm(Settings settings) {
    return LIBRARY.newRealm(settings);
  }
}
