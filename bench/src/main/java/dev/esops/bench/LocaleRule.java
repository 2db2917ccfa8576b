package dev.esops.bench;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.esops.Edition;
import dev.esops.bench.scripts.Engine;
import dev.esops.script.Script;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;

/** Rules that call {@code toLocaleString}, each beside a formatter of ICU4J's that is made once. */
enum LocaleRule {
  NUMBER("x.toLocaleString('en-US')"),
  CURRENCY("x.toLocaleString('de-DE', {style: 'currency', currency: 'EUR'})"),
  DATE("new Date(x * 1e6).toLocaleString('en-GB', {timeZone: 'Europe/London'})");

  static final String ICU = "icu4j";
  static final int INPUTS = 256;

  private final String source;

  LocaleRule(String source) {
    this.source = source;
  }

  /** For {@code icu4j}, or the edition with that id. */
  Engine.Prepared prepare(String name) {
    double[] inputs =
        new Random(1).doubles(INPUTS, 0, 2e6).map(x -> Math.rint(x * 100) / 100).toArray();
    if (name.equals(ICU)) {
      DoubleFunction<String> formatter = direct();
      return input -> formatter.apply(inputs[input]);
    }
    Script rule = Script.compile(Edition.of(name), source);
    List<Map<String, Double>> variables =
        Arrays.stream(inputs).mapToObj(x -> Map.of("x", x)).toList();
    return input -> rule.evaluate(variables.get(input));
  }

  private DoubleFunction<String> direct() {
    return switch (this) {
      case NUMBER ->
          numbers(NumberFormatter.withLocale(ULocale.US).precision(Precision.maxFraction(3)));
      case CURRENCY ->
          numbers(NumberFormatter.withLocale(ULocale.GERMANY).unit(Currency.getInstance("EUR")));
      case DATE -> dates(DateFormat.getInstanceForSkeleton("yMdjms", ULocale.UK));
    };
  }

  private static DoubleFunction<String> numbers(LocalizedNumberFormatter settings) {
    LocalizedNumberFormatter formatter = settings.roundingMode(RoundingMode.HALF_UP);
    return x -> formatter.format(x).toString();
  }

  private static DoubleFunction<String> dates(DateFormat formatter) {
    formatter.setTimeZone(TimeZone.getTimeZone("Europe/London"));
    return x -> formatter.format((long) (x * 1e6));
  }
}
