package dev.esops;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A symbol: a value equal only to itself. The well-known ones are the same in every realm. */
public final class JsSymbol extends JsValue implements PropertyKey {
  /** {@code Symbol.hasInstance}. */
  public static final JsSymbol HAS_INSTANCE = create("Symbol.hasInstance");

  /** {@code Symbol.isConcatSpreadable}. */
  public static final JsSymbol IS_CONCAT_SPREADABLE = create("Symbol.isConcatSpreadable");

  /** {@code Symbol.iterator}. */
  public static final JsSymbol ITERATOR = create("Symbol.iterator");

  /** {@code Symbol.species}. */
  public static final JsSymbol SPECIES = create("Symbol.species");

  /** {@code Symbol.toPrimitive}. */
  public static final JsSymbol TO_PRIMITIVE = create("Symbol.toPrimitive");

  /** {@code Symbol.toStringTag}. */
  public static final JsSymbol TO_STRING_TAG = create("Symbol.toStringTag");

  /** {@code Symbol.unscopables}. */
  public static final JsSymbol UNSCOPABLES = create("Symbol.unscopables");

  private final @Nullable String description;

  private JsSymbol(@Nullable String description) {
    super(JsType.SYMBOL);
    this.description = description;
  }

  /** A new symbol, unlike any other. */
  public static JsSymbol create(@Nullable String description) {
    return new JsSymbol(description);
  }

  /** The description it was made with. */
  public Optional<String> description() {
    return Optional.ofNullable(description);
  }
}
