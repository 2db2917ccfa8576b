package dev.esops.spi;

import dev.esops.Capability;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A piece of grammar, or a rule of evaluation, that an edition declares it has. Each switches one
 * thing. Operators and types are capabilities of their own, and bring their syntax with them.
 */
public enum Feature implements Capability {
  /** {@code delete} cannot remove a global that {@code var} declared. */
  PERMANENT_VARIABLES("global variables that cannot be deleted", "ES2"),
  /** Errors are objects of several types. Without this there is one untyped runtime error. */
  TYPED_ERRORS("typed errors", "ES3"),
  /** {@code throw} and {@code try}. */
  EXCEPTION_HANDLING("throw and try", "ES3"),
  /** {@code switch}. */
  SWITCH("switch", "ES3"),
  /** {@code do}-{@code while}. */
  DO_WHILE("do-while", "ES3"),
  /** A label before a statement, and after {@code break} or {@code continue}. */
  LABELS("labels", "ES3"),
  /** {@code [1, 2]}. */
  ARRAY_LITERALS("array literals", "ES3"),
  /** <code>{a: 1}</code>. */
  OBJECT_LITERALS("object literals", "ES3"),
  /** {@code /a/}. */
  REGEXP_LITERALS("regular-expression literals", "ES3"),
  /** Functions as expressions and inside functions, which see the variables around them. */
  CLOSURES("function expressions and nested functions", "ES3"),
  /** Names may hold any letter of 16 bits, or an escape for one. */
  UNICODE_NAMES("Unicode letters in names", "ES3"),
  /** Unicode's spaces may stand between tokens, and its two separators end a line. */
  UNICODE_SPACES("Unicode spaces and line ends in source text", "ES3"),
  /** A backslash before {@code v} stands for a vertical tab. */
  VERTICAL_TAB_ESCAPE("the escape \\v", "ES3"),
  /** No 8 or 9 may follow a backslash or a short octal escape. */
  CHECKED_DIGIT_ESCAPES("early errors for 8 and 9 in escapes", "ES3"),
  /** No name may touch the end of a number. */
  SEPARATED_NUMERALS("the early error for a name right after a number", "ES3"),
  /** {@code delete} cannot remove any declared global. */
  PERMANENT_DECLARATIONS("declarations that cannot be deleted", "ES3"),
  /** {@code delete} cannot remove a function's {@code prototype}. */
  PERMANENT_PROTOTYPE("a prototype property that cannot be deleted", "ES3"),

  /** {@code "use strict"}. */
  STRICT_MODE("strict mode", "ES5"),
  /** {@code get} and {@code set} in an object literal. */
  ACCESSORS("getters and setters", "ES5"),
  /** {@code a.class}. */
  RESERVED_PROPERTY_NAMES("reserved words as property names", "ES5"),
  /** <code>{a: 1,}</code>. */
  TRAILING_COMMA_IN_OBJECTS("a comma at the end of an object literal", "ES5"),
  /** A backslash at the end of a line in a string. */
  LINE_CONTINUATIONS("strings continued on the next line", "ES5"),
  /** U+200C and U+200D may continue a name. */
  JOINERS_IN_NAMES("zero-width joiners in names", "ES5"),
  /** {@code /[/]/}. */
  SLASH_IN_CLASS("a bare / in a regular expression's class", "ES5"),
  /** {@code debugger}. */
  DEBUGGER("the debugger statement", "ES5"),
  /**
   * The scope of a {@code catch}, or of a function expression's name, inherits nothing from {@code
   * Object.prototype}.
   */
  DECLARATIVE_SCOPES("scopes that are not objects", "ES5"),
  /** {@code eval} sees its caller's variables only if it is called by that name. */
  INDIRECT_EVAL("an eval that is global under another name", "ES5"),
  /** A function declaration fails on a permanent global that is read-only or not enumerable. */
  CHECKED_GLOBAL_FUNCTIONS("globals that a function declaration cannot replace", "ES5"),
  /**
   * Of parameters with one name, only the last that has an argument is tied to {@code arguments}.
   */
  LAST_PARAMETER_MAPPED("an arguments object tied to the last of repeated parameters", "ES5"),
  /**
   * A call reads its function before it evaluates the arguments. This tells the fast way what the
   * edition's own algorithm does.
   */
  CALLEE_BEFORE_ARGUMENTS("reading a function before its arguments", "ES5"),
  /** {@code for}-{@code in} passes over undefined and null. */
  FOR_IN_OVER_NULLISH("for-in over null and undefined", "ES5"),
  /** The elements of an arguments object are enumerable. */
  ENUMERABLE_ARGUMENTS("for-in over arguments", "ES5"),
  /**
   * Assigning to what can never be a reference, as in {@code 1 = 2}, fails before anything runs.
   */
  EARLY_TARGET_ERRORS("early errors for assignment targets", "ES5"),

  /** {@code let} and {@code const}. */
  LEXICAL_DECLARATIONS("let and const", "ES2015"),
  /** A function may be declared in a block, and belongs to that block. */
  BLOCK_FUNCTIONS("functions in blocks", "ES2015"),
  /** Outside strict code, a function declaration may have a label. */
  LABELLED_FUNCTIONS("a label before a function", "ES2015"),
  /** {@code f() = 1} fails before anything runs. */
  EARLY_CALL_TARGET_ERRORS("the early error for assigning to a call", "ES2015"),
  /** The early error for a bad target in the head of a loop is a SyntaxError. */
  LOOP_TARGET_SYNTAX_ERRORS("syntax errors for the target of for-in", "ES2015"),
  /**
   * The variable of {@code for}-{@code in} has no initializer, but for {@link
   * #FOR_IN_INITIALIZERS}.
   */
  CHECKED_FOR_IN_VARIABLES("the early error for an initializer in the head of for-in", "ES2015"),
  /** {@code var} makes a global even if the global object inherits a property of that name. */
  OWN_GLOBAL_VARIABLES("a var that hides an inherited global", "ES2015"),
  /** For {@link #LAST_PARAMETER_MAPPED}, a parameter counts even if it has no argument. */
  UNPASSED_PARAMETERS_COUNT("repeated parameters that count without an argument", "ES2015"),
  /** {@code x => x}. */
  ARROW_FUNCTIONS("arrow functions", "ES2015"),
  /** Text in backticks. */
  TEMPLATES("template literals", "ES2015"),
  /** {@code for}-{@code of}. */
  FOR_OF("for-of", "ES2015"),
  /** {@code [...a]} and {@code f(...a)}. */
  SPREAD("spread in arrays and calls", "ES2015"),
  /** An arguments object has a {@code Symbol.iterator} method. */
  ITERABLE_ARGUMENTS("an iterable arguments object", "ES2015"),
  /** <code>{[key]: 1}</code>. */
  COMPUTED_PROPERTIES("computed property names", "ES2015"),
  /** <code>{a}</code>. */
  SHORTHAND_PROPERTIES("shorthand properties", "ES2015"),
  /** <code>{m() {}}</code>. Methods, getters and setters are not constructors. */
  METHODS("methods, and accessors that are not constructors", "ES2015"),
  /** <code>{__proto__: a}</code> sets the prototype. */
  PROTO_IN_LITERALS("__proto__ in object literals", "ES2015"),
  /** Names are read by code point, and follow Unicode's ID_Start and ID_Continue. */
  CODE_POINT_NAMES("names that are read by code point", "ES2015"),
  /** An escape may give a code point in braces. */
  CODE_POINT_ESCAPES("code point escapes", "ES2015"),
  /** {@code 0b11} and {@code 0o17}. */
  BINARY_AND_OCTAL_LITERALS("binary and octal literals", "ES2015"),
  /** {@code 08}, outside strict code. */
  LEADING_ZERO_DECIMALS("a leading zero before 8 or 9", "ES2015"),
  /** Outside strict code, 8 or 9 may follow a short octal escape. */
  OCTAL_ESCAPE_BEFORE_DIGIT("an octal escape before 8 or 9", "ES2015"),
  /** A comment may start with one of HTML's two marks. */
  HTML_COMMENTS("HTML-like comments", "ES2015"),
  /** A statement may follow {@code do}-{@code while} on the same line. */
  DO_WHILE_WITHOUT_SEMICOLON("do-while without a semicolon", "ES2015"),
  /** A function has a {@code name}, where it is given one. */
  FUNCTION_NAMES("the name property of functions", "ES2015"),
  /** A function's {@code length} can be deleted or redefined. */
  CONFIGURABLE_LENGTH("a configurable length on functions", "ES2015"),
  /** A statement such as {@code if} that produces no value completes with undefined. */
  UNDEFINED_COMPLETIONS("undefined as the value of a statement that produces none", "ES2015"),
  /** {@code class}. */
  CLASSES("classes", "ES2015"),
  /** {@code super.name} and {@code super()}. */
  SUPER("super", "ES2015"),
  /** {@code new.target}. */
  NEW_TARGET("new.target", "ES2015"),
  /** {@code function*} and {@code yield}. */
  GENERATORS("generators", "ES2015"),
  /** {@code [a, b] = c}, and such patterns in declarations and parameters. */
  DESTRUCTURING("destructuring", "ES2015"),
  /** A default for a parameter, or for a part of a pattern. */
  DEFAULT_VALUES("default values", "ES2015"),
  /** {@code function f(...rest)}. */
  REST_PARAMETERS("rest parameters", "ES2015"),
  /** {@code import} and {@code export}. */
  MODULES("modules", "ES2015"),

  /** A rest may be a pattern. */
  REST_PATTERNS("patterns after ... in a declaration", "ES2016"),
  /** A function that says {@code "use strict"} has parameters that are plain names. */
  USE_STRICT_NEEDS_SIMPLE_PARAMETERS(
      "the rule that \"use strict\" needs plain parameters", "ES2016"),
  /** A function in a block becomes a variable in a script and in {@code eval}, as in a function. */
  GLOBAL_BLOCK_FUNCTIONS("block functions as variables of scripts and eval code", "ES2016"),
  /** {@code async} functions. */
  ASYNC_FUNCTIONS("async functions", "ES2017"),
  /** {@code for (var k = 0 in o)} outside strict code, which ES2015 had ended. */
  FOR_IN_INITIALIZERS("an initializer in the head of for-in", "ES2017"),
  /** Outside strict code, a block may declare two functions of one name. */
  REPEATED_BLOCK_FUNCTIONS("two functions of one name in a block", "ES2017"),
  /** A comma after the last parameter or argument. */
  TRAILING_COMMAS("trailing commas in parameters and arguments", "ES2017"),
  /** <code>{...other}</code>. */
  OBJECT_SPREAD("spread in object literals", "ES2018"),
  /** A tagged template may hold a bad escape, whose text is then undefined. */
  TEMPLATE_ESCAPES("bad escapes in tagged templates", "ES2018"),
  /** {@code async function*}. */
  ASYNC_GENERATORS("async generators", "ES2018"),
  /** The {@code var} of a {@code for}-{@code of} may repeat the name that a {@code catch} has. */
  FOR_OF_CATCH_NAMES("a catch's name as the variable of for-of", "ES2019"),
  /** An object with the [[IsHTMLDDA]] slot is falsy, loosely null and of type undefined. */
  DOCUMENT_ALL("document.all passing for undefined", "ES2018"),
  /** {@code catch} without a name. */
  OPTIONAL_CATCH_BINDING("catch without a binding", "ES2019"),
  /** U+2028 and U+2029 may stand in a string literal, as they may in JSON. */
  SEPARATORS_IN_STRINGS("line and paragraph separators in strings", "ES2019"),

  /** {@code a?.b}. */
  OPTIONAL_CHAINING("optional chaining", "ES2020"),
  /** The early error for a bad assignment target is a SyntaxError, not a ReferenceError. */
  TARGET_SYNTAX_ERRORS("syntax errors for assignment targets", "ES2020"),
  /** {@code super()} evaluates its arguments before it finds that it has no constructor to call. */
  LATE_SUPER_CHECK("the arguments of super() before its check", "ES2020"),
  /** {@code -->} starts a comment on the first line of a body that is given to {@code Function}. */
  CLOSE_COMMENT_IN_BODY("--> on the first line of the body given to Function", "ES2020"),
  /** {@code import()}. */
  DYNAMIC_IMPORT("import()", "ES2020"),
  /** {@code import.meta}. */
  IMPORT_META("import.meta", "ES2020"),
  /** {@code export * as name from "module"}. */
  NAMESPACE_EXPORTS("export * as", "ES2020"),
  /** Every function has a {@code name}, if only an empty one, made before its {@code prototype}. */
  ANONYMOUS_FUNCTION_NAMES("an empty name for anonymous functions", "ES2021"),
  /** A derived class's default constructor passes its arguments on without iterating over them. */
  DIRECT_DEFAULT_CONSTRUCTORS("default constructors that do not spread", "ES2021"),
  /** A bare {@code async} is a bad target for {@code for}-{@code of}. */
  ASYNC_OF_ERROR("the early error for async before of", "ES2021"),
  /** {@code &&=}, {@code ||=} and {@code ??=}. */
  LOGICAL_ASSIGNMENT("logical assignment", "ES2021"),
  /** {@code 1_000}. */
  NUMERIC_SEPARATORS("numeric separators", "ES2021"),
  /** Outside strict code, a backslash before 8 or 9 is ignored. */
  NON_OCTAL_ESCAPES("the escapes \\8 and \\9", "ES2021"),
  /** Strict code cannot assign to a global that was deleted after its name was resolved. */
  RECHECKED_ASSIGNMENT("the check that an assigned global still exists", "ES2021"),
  /** A generator function has a [[Construct]] method, though no class may extend it. */
  CONSTRUCTIBLE_GENERATORS("generator functions that work with new", "ES2015"),
  /** Calling another realm's class without {@code new} throws that realm's TypeError. */
  CLASS_ERROR_OF_OWN_REALM("an error from the realm of a class that is called", "ES2021"),
  /** In an async generator, {@code yield*} awaits a value that it passes on. */
  AWAITED_DELEGATION("an async yield* that awaits each value again", "ES2018"),
  /** While an exception closes an iterator, it also wins over a failure to find {@code return}. */
  QUIET_ITERATOR_CLOSE("closing an iterator without a second exception", "ES2021"),
  /** Fields in a class. */
  CLASS_FIELDS("class fields", "ES2022"),
  /** <code>#name</code>. */
  PRIVATE_NAMES("private names", "ES2022"),
  /** <code>static {}</code> in a class. */
  STATIC_BLOCKS("static blocks", "ES2022"),
  /** {@code await} at the top of a module. */
  TOP_LEVEL_AWAIT("await at the top of a module", "ES2022"),
  /** <code>export {a as "any text"}</code>, and the like in an import. */
  STRING_EXPORT_NAMES("strings as the names of exports", "ES2022"),
  /** That {@code super.name} has no owner is found only when it is used. */
  LATE_SUPER_OWNER("the late check of the owner after super", "ES2022"),
  /** A first line that starts with {@code #!}. */
  SHEBANG("a shebang line", "ES2023"),
  /** {@code -->} starts a comment on a script's first line, as on any other. */
  LEADING_CLOSE_COMMENT("--> on a script's first line", "ES2024"),
  /** The key of {@code super[key]} is converted, and its owner checked, only when it is used. */
  LATE_SUPER_KEYS("late conversion of a key after super", "ES2025"),
  /** {@code let} and {@code const} may redeclare a global that {@code eval} declared. */
  REDECLARABLE_EVAL_VARIABLES("redeclaring a global that eval declared", "ES2025"),
  /**
   * <code>with {type: "json"}</code> after an import, and a second argument for {@code import()}.
   */
  IMPORT_ATTRIBUTES("import attributes", "ES2025"),
  /** Outside strict code, {@code f() = 1} and {@code f()++} fail only once the call has run. */
  CALLS_AS_TARGETS("a call as an assignment's target", "ES2026"),

  /**
   * Annex B's patterns: octal escapes, a backslash before any letter, bare braces and brackets, a
   * repeated lookahead, and a class escape at the end of a range.
   */
  LEGACY_PATTERNS("Annex B's forms in patterns", "ES2015"),
  /** {@code /a/y}. */
  STICKY_FLAG("the y flag", "ES2015"),
  /** {@code /a/u}. */
  UNICODE_FLAG("the u flag", "ES2015"),
  /** {@code /./s}. */
  DOT_ALL_FLAG("the s flag", "ES2018"),
  /** {@code /(?<name>a)\k<name>/}. */
  NAMED_GROUPS("named groups", "ES2018"),
  /** {@code /(?<=a)b/}. */
  LOOKBEHIND("lookbehind", "ES2018"),
  /** <code>/\p{Letter}/u</code>. */
  PROPERTY_ESCAPES("Unicode property escapes", "ES2018"),
  /** A group's name is read by code point even without the {@code u} flag. */
  CODE_POINT_GROUP_NAMES("code points in group names without the u flag", "ES2020"),
  /** Property escapes know the scripts of Unicode 11, and Extended_Pictographic. */
  UNICODE_11_NAMES("the property names of Unicode 11", "ES2019"),
  /** Property escapes know the scripts of Unicode 12. */
  UNICODE_12_NAMES("the property names of Unicode 12", "ES2020"),
  /** Property escapes know the scripts of Unicode 13, and the short names of emoji properties. */
  UNICODE_13_NAMES("the property names of Unicode 13", "ES2021"),
  /** Property escapes know the scripts of Unicode 14. */
  UNICODE_14_NAMES("the property names of Unicode 14", "ES2022"),
  /** Property escapes know every other script that the latest Unicode names. */
  ALL_SCRIPT_NAMES("every name that Unicode has for a script", "ES2023"),
  /** {@code /a/d}. */
  INDICES_FLAG("the d flag", "ES2022"),
  /** {@code /[\w--\d]/v}, with set operations and strings in classes. */
  UNICODE_SETS_FLAG("the v flag", "ES2024"),
  /** {@code /(?i:a)/}. */
  PATTERN_MODIFIERS("modifiers in patterns", "ES2025"),
  /** {@code /(?<name>a)|(?<name>b)/}. */
  DUPLICATE_NAMED_GROUPS("duplicate named groups", "ES2025"),

  /** While a function runs, its {@code arguments} property is its arguments object; else null. */
  FUNCTION_ARGUMENTS_PROPERTY("the arguments property of functions", null),
  /** Java's keywords, such as {@code int} and {@code goto}, are reserved. */
  JAVA_RESERVED_WORDS("Java's keywords as reserved words", null),
  /** Unicode's format characters are removed from source text, even inside strings. */
  FORMAT_CHARACTERS_REMOVED("the removal of format characters", null),
  /** A lookahead is an atom of a pattern, so it may have a quantifier. */
  REPEATED_LOOKAHEAD("a quantifier after a lookahead", null),
  /** A regular-expression literal gives the same object each time that a realm evaluates it. */
  SHARED_REGEXP_LITERALS("one object for each regular-expression literal", null),
  /** A regular-expression literal that is not valid fails only when it is evaluated. */
  LATE_PATTERN_ERRORS("late errors for regular-expression literals", null),
  /** A function's {@code prototype} is enumerable. */
  ENUMERABLE_PROTOTYPE("an enumerable prototype property", null),
  /**
   * An object literal may not define a name twice, except as a getter and a setter, or as two
   * values outside strict code.
   */
  UNIQUE_PROPERTY_NAMES("early errors for repeated property names", null),
  /** A strict function has its own {@code caller} and {@code arguments}, which throw. */
  POISONED_PROPERTIES("the properties of strict functions that throw", null),
  /** Every early error in the text given to {@code eval} or {@code Function} is a SyntaxError. */
  ONLY_SYNTAX_ERRORS_IN_EVAL("only syntax errors from the text of eval", null),
  /**
   * An {@code if} or {@code with} that jumps out with no value leaves the value before it alone.
   */
  JUMPS_KEEP_COMPLETION("jumps out of if and with that keep the earlier value", null),
  /** A {@code var} may repeat a name from the pattern of a {@code catch}. */
  CATCH_PATTERN_VARIABLES("a var with a name from a catch's pattern", null),
  /** An arguments object that is not tied to its parameters has a {@code caller} that throws. */
  ARGUMENTS_CALLER("the caller property of arguments", null),
  /**
   * The word characters of a pattern are ASCII's even with the flags {@code i} and {@code u}. So
   * {@code \W} has U+017F, and by that matches {@code s}.
   */
  ASCII_WORD_CHARACTERS("word characters that ignore case folding", null),
  /** Tagged templates with the same text give one object, wherever they stand. */
  SHARED_TEMPLATE_OBJECTS("one template object for each text", null),

  /** A function in a block does not become a variable if its name is {@code arguments}. */
  UNHOISTED_ARGUMENTS("a block function named arguments that stays in its block", null),
  /** A function in a block makes the global of its name undefined as the script starts. */
  BLOCK_FUNCTIONS_RESET_GLOBALS("block functions that reset a global", null),
  /** A class gets its {@code name} after its static members, unless one of them is so named. */
  LATE_CLASS_NAMES("classes that are named after their members are defined", null),
  /** {@code super[key]} evaluates its key before it reads {@code this}. */
  SUPER_KEY_BEFORE_THIS("the key after super before this", null),
  /** What {@code eval} declares in a parameter's default stays with that parameter. */
  PARAMETER_EVAL_SCOPES("a scope for each parameter's eval", null);

  private final String description;
  private final @Nullable String introducedBy;

  Feature(String description, @Nullable String introducedBy) {
    this.description = description;
    this.introducedBy = introducedBy;
  }

  @Override
  public String description() {
    return description;
  }

  /**
   * The standard that added this, such as {@code ES3}, for a message to name. Empty for a rule that
   * later standards dropped.
   */
  public Optional<String> introducedBy() {
    return Optional.ofNullable(introducedBy);
  }
}
