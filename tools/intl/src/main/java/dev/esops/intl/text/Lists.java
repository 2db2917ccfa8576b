package dev.esops.intl.text;

import com.ibm.icu.text.ConstrainedFieldPosition;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.util.ULocale;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Printing;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Iteration;
import dev.esops.intl.locale.LanguageTag;
import dev.esops.intl.locale.Options;
import dev.esops.intl.locale.ResolvedLocale;
import dev.esops.intl.service.Fields;
import dev.esops.intl.service.Formatter;
import dev.esops.intl.service.Part;
import dev.esops.intl.service.Service;
import java.util.ArrayList;
import java.util.List;

/** {@code Intl.ListFormat}. */
public final class Lists implements Formatter {
  public static final Service<Lists> SERVICE =
      new Service<>(
          "ListFormat", Service.Call.NEW_REQUIRED, Lists.class, Choices::read, Lists::methods);

  private static final int WORK_OF_BUILDING = 300;
  private static final int WORK_PER_ITEM = 40;
  private static final int BYTES_PER_ITEM = 400;

  /** Some languages choose a conjunction by how the next item starts. */
  private static final int DECIDING_CHARACTERS = 8;

  private final Choices choices;
  private final ListFormatter formatter;

  private record Choices(ResolvedLocale locale, String type, String style)
      implements Recipe<Lists> {
    static Choices read(BuiltinCall in, List<LanguageTag> requested, JsValue given) {
      Options options = Options.of(in, given);
      return new Choices(
          ResolvedLocale.read(in, requested, options),
          options.choice("type", "conjunction", "disjunction", "unit"),
          options.choice("style", "long", "short", "narrow"));
    }

    @Override
    public Lists build(BuiltinCall in) {
      in.budget().spend(WORK_OF_BUILDING);
      return new Lists(this);
    }
  }

  private Lists(Choices choices) {
    this.choices = choices;
    this.formatter = formatterOf(choices.locale.icu(), choices.type, choices.style);
  }

  private static List<Declaration> methods() {
    return List.of(
        SERVICE.text("format", 1, 2021, Lists::parts),
        SERVICE.parts("formatToParts", 1, 2021, Lists::parts));
  }

  public static ListFormatter formatterOf(ULocale locale, String type, String style) {
    return ListFormatter.getInstance(
        locale,
        switch (type) {
          case "conjunction" -> ListFormatter.Type.AND;
          case "disjunction" -> ListFormatter.Type.OR;
          default -> ListFormatter.Type.UNITS;
        },
        style.equals("long")
            ? ListFormatter.Width.WIDE
            : Options.constant(ListFormatter.Width.class, style));
  }

  /** The parts of all the items, with the literals that make a list of them. */
  public static List<Part> arrange(
      BuiltinCall in, ListFormatter formatter, List<List<Part>> items) {
    in.budget().spend((1L + items.size()) * WORK_PER_ITEM);
    ListFormatter.FormattedList text =
        formatter.formatToValue(items.stream().map(Lists::standInFor).toList());
    ConstrainedFieldPosition item = new ConstrainedFieldPosition();
    item.constrainField(ListFormatter.SpanField.LIST_SPAN);

    List<Part> parts = new ArrayList<>();
    int end = 0;
    while (text.nextPosition(item)) {
      addLiteral(parts, text.subSequence(end, item.getStart()));
      parts.addAll(items.get((Integer) item.getFieldValue()));
      end = item.getLimit();
    }
    addLiteral(parts, text.subSequence(end, text.length()));
    return parts;
  }

  /** It is short, so that ICU copies little, and never empty, so that ICU says where it is. */
  private static String standInFor(List<Part> item) {
    String start = item.get(0).value();
    return start.isEmpty()
        ? "?"
        : start.substring(0, Math.min(start.length(), DECIDING_CHARACTERS));
  }

  private static void addLiteral(List<Part> parts, CharSequence text) {
    if (!text.isEmpty()) {
      parts.add(Part.literal(text.toString()));
    }
  }

  private List<Part> parts(BuiltinCall in) {
    List<List<Part>> items = new ArrayList<>();
    if (!in.arg(0).isUndefined()) {
      Iteration.open(in.ops(), in.arg(0))
          .forEach(
              item -> {
                if (!(item instanceof JsString text)) {
                  throw in.typeError(
                      "A list to format must hold only strings, not " + Printing.brief(item));
                }
                in.budget().allocate(BYTES_PER_ITEM, items);
                items.add(List.of(new Part("element", text.value(), null, null)));
              });
    }
    return arrange(in, formatter, items);
  }

  @Override
  public void describe(Fields options) {
    options
        .put("locale", choices.locale.tag())
        .put("type", choices.type)
        .put("style", choices.style);
  }
}
