package dev.esops.interop;

import java.net.URI;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Java types that scripts see as text, with the way there and back. */
final class JavaTexts {
  private record Form<T>(Class<T> type, Function<T, String> print, Function<String, T> parse) {
    static <T> Form<T> of(Class<T> type, Function<String, T> parse) {
      return new Form<>(type, Object::toString, parse);
    }

    String textOf(Object value) {
      return print.apply(type.cast(value));
    }
  }

  /** Made on first use, since linking these lambdas would slow every start. */
  private static final class Forms {
    /** Times always have their seconds, as in JSON, though their {@code toString} may omit them. */
    static final List<Form<?>> ALL =
        List.of(
            Form.of(UUID.class, UUID::fromString),
            Form.of(URI.class, URI::create),
            Form.of(LocalDate.class, LocalDate::parse),
            new Form<>(LocalTime.class, DateTimeFormatter.ISO_LOCAL_TIME::format, LocalTime::parse),
            new Form<>(
                LocalDateTime.class,
                DateTimeFormatter.ISO_LOCAL_DATE_TIME::format,
                LocalDateTime::parse),
            new Form<>(
                OffsetTime.class, DateTimeFormatter.ISO_OFFSET_TIME::format, OffsetTime::parse),
            Form.of(Year.class, Year::parse),
            Form.of(YearMonth.class, YearMonth::parse),
            Form.of(MonthDay.class, MonthDay::parse),
            Form.of(Duration.class, Duration::parse),
            Form.of(Period.class, Period::parse),
            Form.of(ZoneOffset.class, ZoneOffset::of),
            Form.of(ZoneId.class, ZoneId::of),
            new Form<>(TimeZone.class, TimeZone::getID, id -> TimeZone.getTimeZone(ZoneId.of(id))),
            Form.of(Locale.class, JavaTexts::locale),
            Form.of(Currency.class, Currency::getInstance),
            Form.of(Charset.class, Charset::forName));
  }

  private static final ClassValue<Optional<Form<?>>> FORMS =
      new ClassValue<>() {
        @Override
        protected Optional<Form<?>> computeValue(Class<?> type) {
          // The methods of LocalDate take a ChronoLocalDate, and so on.
          boolean chrono = type.isInterface() && type.getPackageName().equals("java.time.chrono");
          return Forms.ALL.stream()
              .filter(
                  form ->
                      chrono ? type.isAssignableFrom(form.type) : form.type.isAssignableFrom(type))
              .findFirst();
        }
      };

  private JavaTexts() {}

  /** Null unless the value is of one of these types. */
  static @Nullable String of(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Character) {
      return value.toString();
    }
    Form<?> form = FORMS.get(value.getClass()).orElse(null);
    return form == null ? null : form.textOf(value);
  }

  /** The value of {@code type} that has this text; null if there is none. */
  static @Nullable Object parse(String text, Class<?> type) {
    if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
      return null;
    }
    Form<?> form = FORMS.get(type).orElse(null);
    try {
      Object parsed = form == null ? null : form.parse.apply(text);
      return type.isInstance(parsed) ? parsed : null;
    } catch (IllegalArgumentException | DateTimeException | IllformedLocaleException malformed) {
      return null;
    }
  }

  /** The same, but null unless that value is read as this very text. */
  static @Nullable Object parseExactly(String text, Class<?> type) {
    Object parsed = parse(text, type);
    return parsed != null && text.equals(of(parsed)) ? parsed : null;
  }

  /** The type to {@link #parse} for values like this one. */
  static Class<?> typeOf(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    }
    Form<?> form = FORMS.get(value.getClass()).orElse(null);
    return form == null ? value.getClass() : form.type;
  }

  /** Reads a language tag, or what {@code toString} gives, such as {@code zh_CN_#Hans}. */
  private static Locale locale(String text) {
    String tag = text.replaceFirst("^(\\p{Alpha}+)(_\\w*)_#(\\p{Alpha}{4})$", "$1_$3$2");
    return tag.isEmpty()
        ? Locale.ROOT
        : new Locale.Builder().setLanguageTag(tag.replaceFirst("_$", "").replace('_', '-')).build();
  }
}
