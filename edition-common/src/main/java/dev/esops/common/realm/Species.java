package dev.esops.common.realm;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.Printing;

/** SpeciesConstructor: what makes more objects of an object's own kind. */
public final class Species {
  private static final JsString CONSTRUCTOR = JsValue.of("constructor");

  private Species() {}

  public static JsFunction of(BuiltinCall in, JsObject object, Blueprint fallback) {
    JsValue constructor = object.get(in.ops(), CONSTRUCTOR);
    JsValue species =
        constructor.isUndefined()
            ? constructor
            : in.object(constructor).get(in.ops(), JsSymbol.SPECIES);
    if (species.isNullish()) {
      return (JsFunction) in.realm().object(fallback);
    }
    if (species instanceof JsFunction function && function.isConstructor()) {
      return function;
    }
    throw in.typeError("Symbol.species must be a constructor, not " + Printing.brief(species));
  }
}
