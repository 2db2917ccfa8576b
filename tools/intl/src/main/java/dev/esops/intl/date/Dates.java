package dev.esops.intl.date;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Formatters;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Pool;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Formats time values and ranges of them. */
final class Dates implements Formatter {
  private static final int WORK_PER_DATE = 80;
  private static final int WORK_WITH_PARTS = 400;

  /** CLDR has it before AM and PM. V8 writes a plain space, which scripts and parsers expect. */
  private static final char NARROW_SPACE = '\u202F';

  private final DateOptions options;
  private final SimpleDateFormat model;
  private final Pool<SimpleDateFormat> formats;
  private final String calendar;
  private final String pattern;
  private final @Nullable String hourCycle;
  private final Part.Naming naming;

  /** Few scripts format a range, so its formatter is built apart. */
  private record RangeRecipe(String skeleton, ULocale locale)
      implements Recipe<Pool<DateIntervalFormat>> {
    @Override
    public Pool<DateIntervalFormat> build(BuiltinCall in) {
      in.budget().spend(DateOptions.WORK_OF_BUILDING);
      return new Pool<>(() -> DateIntervalFormat.getInstance(skeleton, locale));
    }
  }

  Dates(DateOptions options) {
    ULocale locale = options.locale().icu().setKeywordValue("hours", null);
    Calendar fields = Calendar.getInstance(options.zone().icu(), locale);
    if (fields instanceof GregorianCalendar gregorian) {
      // JavaScript has no Julian calendar before 1582.
      gregorian.setGregorianChange(Date.from(Instant.ofEpochMilli(Long.MIN_VALUE)));
    }
    this.options = options;
    this.model = Patterns.formatFor(options, locale);
    model.setCalendar(fields);
    this.formats = new Pool<>(model::clone);
    this.calendar =
        options
            .locale()
            .chosen()
            .getOrDefault("ca", ULocale.toUnicodeLocaleType("ca", fields.getType()));
    this.pattern = model.toPattern();
    this.hourCycle = Patterns.hourCycleOf(pattern);
    this.naming = new DateParts(Patterns.skeletonOf(pattern).contains("U"));
  }

  String format(BuiltinCall in, long time) {
    admit(in, time, WORK_PER_DATE);
    return formats
        .use(format -> format.format(at(format.getCalendar(), time)))
        .replace(NARROW_SPACE, ' ');
  }

  List<Part> parts(BuiltinCall in, long time) {
    admit(in, time, WORK_WITH_PARTS);
    return Part.split(
            formats.use(format -> format.formatToCharacterIterator(at(format.getCalendar(), time))),
            naming)
        .stream()
        .map(part -> new Part(part.type(), part.value().replace(NARROW_SPACE, ' '), null, null))
        .toList();
  }

  /** PartitionDateTimeRangePattern. */
  List<Part> range(BuiltinCall in, long start, long end) {
    admit(in, start, WORK_WITH_PARTS);
    admit(in, end, WORK_WITH_PARTS);
    ULocale locale = options.locale().icu().setKeywordValue("hours", hourCycle);
    FormattedValue text =
        Formatters.of(in, new RangeRecipe(Patterns.skeletonOf(pattern), locale))
            .use(
                format ->
                    format.formatToValue(
                        at(model.getCalendar().clone(), start),
                        at(model.getCalendar().clone(), end)));
    List<Part> parts =
        Part.split(
            text.toCharacterIterator(), naming, DateIntervalFormat.SpanField.DATE_INTERVAL_SPAN);
    boolean alike = parts.stream().allMatch(part -> Part.SHARED.equals(part.source()));
    return alike ? parts(in, start).stream().map(part -> part.from(Part.SHARED)).toList() : parts;
  }

  private void admit(BuiltinCall in, long time, int work) {
    in.budget().spend(work);
    LunarCalendars.admit(in, calendar, time);
  }

  private static Calendar at(Calendar calendar, long time) {
    calendar.setTimeInMillis(time);
    return calendar;
  }

  @Override
  public void describe(Fields fields) {
    fields
        .put("locale", options.locale().tag())
        .put("calendar", calendar)
        .put("numberingSystem", options.locale().numberingSystem())
        .put("timeZone", options.zone().name());
    if (hourCycle != null) {
      fields
          .put("hourCycle", hourCycle)
          .put("hour12", hourCycle.equals("h11") || hourCycle.equals("h12"));
    }
    List<String> shown = options.hasStyle() ? List.of() : Patterns.fieldsOf(pattern);
    for (Component component : Component.values()) {
      fields.put(
          component.option,
          shown.stream()
              .map(component::valueFor)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null));
    }
    fields.put("dateStyle", options.dateStyle()).put("timeStyle", options.timeStyle());
  }
}
