package dev.esops.common.library;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyDescriptor;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in objects that have members, and which class implements the members of each. */
enum Owner {
  GLOBAL("global"),
  MATH("Math"),
  JSON("JSON"),
  OBJECT("Object"),
  OBJECT_PROTOTYPE("Object.prototype"),
  FUNCTION("Function"),
  FUNCTION_PROTOTYPE("Function.prototype"),
  ARRAY("Array"),
  ARRAY_PROTOTYPE("Array.prototype"),
  STRING("String"),
  STRING_PROTOTYPE("String.prototype"),
  BOOLEAN("Boolean"),
  BOOLEAN_PROTOTYPE("Boolean.prototype"),
  NUMBER("Number"),
  NUMBER_PROTOTYPE("Number.prototype"),
  SYMBOL("Symbol"),
  SYMBOL_PROTOTYPE("Symbol.prototype"),
  BIGINT("BigInt"),
  BIGINT_PROTOTYPE("BigInt.prototype"),
  DATE("Date"),
  DATE_PROTOTYPE("Date.prototype"),
  MAP("Map"),
  MAP_PROTOTYPE("Map.prototype"),
  SET("Set"),
  SET_PROTOTYPE("Set.prototype"),
  ERROR("Error"),
  ERROR_PROTOTYPE("Error.prototype"),
  EVAL_ERROR("EvalError"),
  EVAL_ERROR_PROTOTYPE("EvalError.prototype"),
  RANGE_ERROR("RangeError"),
  RANGE_ERROR_PROTOTYPE("RangeError.prototype"),
  REFERENCE_ERROR("ReferenceError"),
  REFERENCE_ERROR_PROTOTYPE("ReferenceError.prototype"),
  SYNTAX_ERROR("SyntaxError"),
  SYNTAX_ERROR_PROTOTYPE("SyntaxError.prototype"),
  TYPE_ERROR("TypeError"),
  TYPE_ERROR_PROTOTYPE("TypeError.prototype"),
  URI_ERROR("URIError"),
  URI_ERROR_PROTOTYPE("URIError.prototype"),
  ITERATOR_PROTOTYPE("Iterator.prototype"),
  ARRAY_ITERATOR_PROTOTYPE("ArrayIterator.prototype"),
  STRING_ITERATOR_PROTOTYPE("StringIterator.prototype"),
  MAP_ITERATOR_PROTOTYPE("MapIterator.prototype"),
  SET_ITERATOR_PROTOTYPE("SetIterator.prototype");

  private static final Map<String, Owner> BY_TITLE = new HashMap<>();

  static {
    for (Owner owner : values()) {
      BY_TITLE.put(owner.title, owner);
    }
  }

  final String title;

  Owner(String title) {
    this.title = title;
  }

  static Owner titled(String title) {
    Owner owner = BY_TITLE.get(title);
    if (owner == null) {
      throw new IllegalStateException("The library has no built-in named " + title);
    }
    return owner;
  }

  /** The prototype of a constructor; null for any other owner. */
  @Nullable Owner instancePrototype() {
    return this == GLOBAL ? null : BY_TITLE.get(title + ".prototype");
  }

  /** The constructor of a prototype; null if it has none. */
  @Nullable Owner constructor() {
    int dot = title.indexOf('.');
    return dot < 0 ? null : BY_TITLE.get(title.substring(0, dot));
  }

  JsValue call(Invocation in) {
    return switch (this) {
      case GLOBAL ->
          in.name().equals("eval") ? FunctionBuiltins.eval(in) : GlobalFunctions.call(in);
      case MATH -> MathObject.call(in);
      case JSON -> JsonObject.call(in);
      case OBJECT -> ObjectConstructor.call(in);
      case OBJECT_PROTOTYPE -> ObjectMethods.call(in);
      case FUNCTION, FUNCTION_PROTOTYPE -> FunctionBuiltins.call(in);
      case ARRAY -> ArrayConstructor.call(in);
      case ARRAY_PROTOTYPE -> ArrayMethods.call(in);
      case STRING -> StringConstructor.call(in);
      case STRING_PROTOTYPE ->
          in.name().equals("@@iterator") ? Iterators.overString(in) : StringMethods.call(in);
      case BOOLEAN, BOOLEAN_PROTOTYPE -> BooleanBuiltins.call(in);
      case NUMBER -> NumberConstructor.call(in);
      case NUMBER_PROTOTYPE -> NumberMethods.call(in);
      case SYMBOL, SYMBOL_PROTOTYPE -> SymbolBuiltins.call(in);
      case BIGINT, BIGINT_PROTOTYPE -> BigIntBuiltins.call(in);
      case DATE -> DateConstructor.call(in);
      case DATE_PROTOTYPE -> DateMethods.call(in);
      case MAP, MAP_PROTOTYPE, SET, SET_PROTOTYPE -> CollectionBuiltins.call(in, this);
      case ITERATOR_PROTOTYPE,
          ARRAY_ITERATOR_PROTOTYPE,
          STRING_ITERATOR_PROTOTYPE,
          MAP_ITERATOR_PROTOTYPE,
          SET_ITERATOR_PROTOTYPE ->
          Iterators.call(in, this);
      default -> ErrorBuiltins.call(in, this);
    };
  }

  JsObject construct(Invocation in) {
    return switch (this) {
      case STRING -> StringConstructor.construct(in);
      case NUMBER -> NumberConstructor.construct(in);
      case BOOLEAN -> in.realm().newWrapper(call(in));
      case DATE -> DateConstructor.construct(in);
      case MAP, SET -> CollectionBuiltins.construct(in, this);
      case SYMBOL, BIGINT ->
          throw in.typeError(title + " is not a constructor; call it without new");
      default -> (JsObject) call(in);
    };
  }

  /** A member that is neither a function nor an accessor. */
  PropertyDescriptor value(StandardRealm realm, String name) {
    return switch (this) {
      case GLOBAL -> GlobalValues.property(realm, name);
      case MATH -> PropertyDescriptor.constant(JsValue.fromJava(MathObject.value(name)));
      case NUMBER -> PropertyDescriptor.constant(JsValue.fromJava(NumberConstructor.value(name)));
      case SYMBOL -> PropertyDescriptor.constant(SymbolBuiltins.wellKnown(name));
      case FUNCTION_PROTOTYPE -> realm.poisoned().withConfigurable(true);
      case ARRAY_PROTOTYPE -> ArrayMethods.unscopables(realm);
      default -> ErrorBuiltins.property(this, name);
    };
  }
}
