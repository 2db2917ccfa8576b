package dev.esops.web;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import dev.esops.internal.printing.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The Console standard's Formatter, and the text of logged values. */
final class Formatter {
  private static final String SPECIFIERS = "sdifoOc";

  private Formatter() {}

  /** The values, with those that a first string's {@code %s} and the like take merged into it. */
  static List<JsValue> format(BuiltinCall in, List<JsValue> values) {
    if (values.size() < 2 || !(values.get(0) instanceof JsString first)) {
      return values;
    }
    String target = first.value();
    in.budget().spend(target.length() / 2);
    TextBuilder text = new TextBuilder(in.budget());
    int next = 1;
    for (int i = 0; i < target.length(); i++) {
      char specifier =
          target.charAt(i) == '%' && i + 1 < target.length() ? target.charAt(i + 1) : ' ';
      if (next < values.size() && SPECIFIERS.indexOf(specifier) >= 0) {
        text.append(convert(in, specifier, values.get(next++)));
        i++;
      } else {
        text.append(target.charAt(i));
        i += specifier == '%' ? 1 : 0;
      }
    }
    List<JsValue> result = new ArrayList<>(values.subList(next, values.size()));
    result.add(0, text.build());
    return List.copyOf(result);
  }

  /** With spaces between them: strings as they are, and other values as literals. */
  static String join(BuiltinCall in, List<JsValue> values) {
    StringJoiner line = new StringJoiner(" ");
    for (JsValue value : values) {
      String text = value instanceof JsString string ? string.value() : literal(in, value);
      in.checkRoomForString((long) line.length() + text.length());
      line.add(text);
    }
    return line.toString();
  }

  static String literal(BuiltinCall in, JsValue value) {
    String text = value.isBigInt() ? in.ops().toString(value) + "n" : Display.logged(value);
    in.budget().spend(text.length());
    return text;
  }

  private static String convert(BuiltinCall in, char specifier, JsValue value) {
    return switch (specifier) {
      case 's' -> value.isSymbol() ? literal(in, value) : in.toJsString(value).value();
      case 'd', 'i' -> number(in, "parseInt", value);
      case 'f' -> number(in, "parseFloat", value);
      case 'c' -> "";
      default -> literal(in, value);
    };
  }

  private static String number(BuiltinCall in, String parser, JsValue value) {
    return value.isSymbol()
        ? "NaN"
        : literal(
            in,
            Originals.call(in, Blueprint.GLOBAL, parser, JsValue.UNDEFINED, value, JsValue.of(10)));
  }
}
