package dev.esops.common.realm;

import dev.esops.JsSymbol;

/** The well-known symbols that only built-ins use. {@link JsSymbol} has the others. */
public final class WellKnownSymbols {
  public static final JsSymbol ASYNC_ITERATOR = JsSymbol.create("Symbol.asyncIterator");
  public static final JsSymbol MATCH = JsSymbol.create("Symbol.match");
  public static final JsSymbol MATCH_ALL = JsSymbol.create("Symbol.matchAll");
  public static final JsSymbol REPLACE = JsSymbol.create("Symbol.replace");
  public static final JsSymbol SEARCH = JsSymbol.create("Symbol.search");
  public static final JsSymbol SPLIT = JsSymbol.create("Symbol.split");

  private WellKnownSymbols() {}
}
