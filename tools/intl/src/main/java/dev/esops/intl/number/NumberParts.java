package dev.esops.intl.number;

import com.ibm.icu.number.NumberRangeFormatter;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.NumberFormat;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.service.Part;
import java.text.AttributedCharacterIterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the parts of a formatted number. */
final class NumberParts {
  private static final int WORK_PER_TEXT = 200;
  private static final int WORK_PER_CHARACTER = 10;

  /** A separator is also in the integer, so it comes first. */
  private static final List<Map.Entry<NumberFormat.Field, String>> TYPES =
      List.of(
          Map.entry(NumberFormat.Field.GROUPING_SEPARATOR, "group"),
          Map.entry(NumberFormat.Field.INTEGER, "integer"),
          Map.entry(NumberFormat.Field.DECIMAL_SEPARATOR, "decimal"),
          Map.entry(NumberFormat.Field.FRACTION, "fraction"),
          Map.entry(NumberFormat.Field.SIGN, "plusSign"),
          Map.entry(NumberFormat.Field.APPROXIMATELY_SIGN, "approximatelySign"),
          Map.entry(NumberFormat.Field.PERCENT, "percentSign"),
          Map.entry(NumberFormat.Field.CURRENCY, "currency"),
          Map.entry(NumberFormat.Field.MEASURE_UNIT, "unit"),
          Map.entry(NumberFormat.Field.COMPACT, "compact"),
          Map.entry(NumberFormat.Field.EXPONENT_SYMBOL, "exponentSeparator"),
          Map.entry(NumberFormat.Field.EXPONENT_SIGN, "exponentMinusSign"),
          Map.entry(NumberFormat.Field.EXPONENT, "exponentInteger"));

  private NumberParts() {}

  static List<Part> of(BuiltinCall in, FormattedValue text, Number x, boolean isMeasure) {
    return refined(Part.split(fieldsOf(in, text), NumberParts::typeOf), x, x, isMeasure);
  }

  static List<Part> ofRange(
      BuiltinCall in, FormattedValue text, Number x, Number y, boolean isMeasure) {
    return refined(
        Part.split(
            fieldsOf(in, text),
            NumberParts::typeOf,
            NumberRangeFormatter.SpanField.NUMBER_RANGE_SPAN),
        x,
        y,
        isMeasure);
  }

  private static AttributedCharacterIterator fieldsOf(BuiltinCall in, FormattedValue text) {
    in.budget().spend(WORK_PER_TEXT + (long) WORK_PER_CHARACTER * text.length());
    return text.toCharacterIterator();
  }

  private static String typeOf(Set<AttributedCharacterIterator.Attribute> fields) {
    return TYPES.stream()
        .filter(type -> fields.contains(type.getKey()))
        .findFirst()
        .map(Map.Entry::getValue)
        .orElse(Part.LITERAL);
  }

  /** ICU has one field for both signs, and calls NaN and infinity integers. */
  private static List<Part> refined(List<Part> parts, Number start, Number end, boolean isMeasure) {
    parts.replaceAll(
        part -> {
          Number x = "endRange".equals(part.source()) ? end : start;
          String type =
              switch (part.type()) {
                case "plusSign" -> Decimals.isNegative(x) ? "minusSign" : "plusSign";
                case "integer" ->
                    Decimals.isNaN(x)
                        ? "nan"
                        : x instanceof Double d && d.isInfinite() ? "infinity" : "integer";
                case "percentSign" -> isMeasure ? "unit" : "percentSign";
                default -> part.type();
              };
          return new Part(type, part.value(), part.source(), null);
        });
    return parts;
  }
}
