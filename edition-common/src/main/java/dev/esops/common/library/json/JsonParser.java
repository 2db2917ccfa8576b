package dev.esops.common.library.json;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Printing;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.ArrayObject;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import dev.esops.internal.Internals;
import dev.esops.internal.NumeralCost;
import dev.esops.internal.Slots;
import dev.esops.spi.Budget;
import org.jspecify.annotations.Nullable;

/** Reads one JSON text. */
final class JsonParser {
  /** The letters that may follow a backslash, and below them what each stands for. */
  static final String ESCAPE_LETTERS = "\"\\bfnrt/";

  static final String ESCAPED = "\"\\\b\f\n\r\t/";

  private static final int END = -1;

  /** A whole number of up to this many digits needs no rounding. */
  private static final int EXACT_DIGITS = 15;

  private final BuiltinCall in;
  private final String text;
  private int at;

  /** That of the value being read, if records are kept. */
  private @Nullable ParseRecord record;

  JsonParser(BuiltinCall in, String text) {
    this.in = in;
    this.text = text;
  }

  JsValue parseInto(ParseRecord root) {
    record = root;
    return parse();
  }

  JsValue parse() {
    in.chargeScan(text.length());
    JsValue value = record == null ? value(1) : recorded(record, 1);
    if (peekToken() != END) {
      throw expected("the end of the text");
    }
    return value;
  }

  private JsValue value(int level) {
    in.budget().spend(1);
    return switch (peekToken()) {
      case '{' -> object(level);
      case '[' -> array(level);
      case '"' -> in.string(characters());
      case 't' -> word("true", JsValue.TRUE);
      case 'f' -> word("false", JsValue.FALSE);
      case 'n' -> word("null", JsValue.NULL);
      default -> number();
    };
  }

  private JsValue recorded(ParseRecord own, int level) {
    ParseRecord outer = record;
    record = own;
    peekToken();
    int start = at;
    JsValue value = value(level);
    own.finish(value, text, start, at);
    record = outer;
    return value;
  }

  private JsValue object(int level) {
    JsObject members = in.newObject(0);
    for (boolean more = open(level, '}'); more; more = hasNext('}')) {
      if (peekToken() != '"') {
        throw expected("a name in double quotes");
      }
      String name = characters();
      if (!skipToken(':')) {
        throw expected("':'");
      }
      in.budget().spend(2);
      in.budget()
          .allocate(
              Slots.bytesOfNext(Internals.ACCESS.shape(members))
                  + Budget.OBJECT_BYTES
                  + 2L * name.length(),
              members);
      Slots.put(
          members,
          name,
          record == null ? value(level + 1) : recorded(record.newMember(in, name), level + 1));
    }
    return members;
  }

  private JsValue array(int level) {
    ArrayObject elements = in.array();
    for (boolean more = open(level, ']'); more; more = hasNext(']')) {
      elements.append(
          in.budget(),
          record == null ? value(level + 1) : recorded(record.newElement(in), level + 1));
    }
    return elements;
  }

  /** Passes an opening bracket, and tells whether anything stands before the closing one. */
  private boolean open(int level, char closer) {
    in.budget().check(Limit.NESTING, level);
    at++;
    return !skipToken(closer);
  }

  private boolean hasNext(char closer) {
    if (skipToken(',')) {
      return true;
    }
    if (!skipToken(closer)) {
      throw expected("',' or '" + closer + "'");
    }
    return false;
  }

  private String characters() {
    at++;
    int start = skipPlainCharacters();
    if (skip('"')) {
      return text.substring(start, at - 1);
    }
    TextBuilder result = new TextBuilder(in.budget());
    result.append(text, start, at);
    while (!skip('"')) {
      if (!skip('\\')) {
        throw expected("a closing quote");
      }
      result.append(escape());
      start = skipPlainCharacters();
      result.append(text, start, at);
    }
    return result.build().value();
  }

  /** Returns where they began. */
  private int skipPlainCharacters() {
    int start = at;
    int end = start;
    while (end < text.length() && isPlain(text.charAt(end))) {
      end++;
    }
    at = end;
    return start;
  }

  /** Whether a string can hold this character without an escape. */
  static boolean isPlain(char c) {
    return c >= ' ' && c != '"' && c != '\\';
  }

  private char escape() {
    if (skip('u')) {
      int unit = Digits.hexAt(text, at, 4);
      if (unit < 0) {
        throw expected("four hexadecimal digits");
      }
      at += 4;
      return (char) unit;
    }
    int index = ESCAPE_LETTERS.indexOf(peek());
    if (index < 0) {
      throw expected("an escape");
    }
    at++;
    return ESCAPED.charAt(index);
  }

  private JsValue word(String word, JsValue value) {
    if (!text.startsWith(word, at)) {
      throw expected("a value");
    }
    at += word.length();
    return value;
  }

  private JsValue number() {
    boolean negative = skip('-');
    int start = at;
    if (!skip('0')) {
      digits(negative ? "a digit" : "a value");
    }
    int wholeEnd = at;
    if (skip('.')) {
      digits("a digit");
    }
    if (skip('e') || skip('E')) {
      if (peek() == '+' || peek() == '-') {
        at++;
      }
      digits("a digit");
    }
    in.budget().spend((at - start) / Budget.DIGITS_PER_WORK);
    double magnitude =
        at == wholeEnd && at - start <= EXACT_DIGITS
            ? wholeNumberFrom(start)
            : Digits.decimal(text, start, at);
    in.budget().spend(NumeralCost.ofRounding(at - start, magnitude));
    return JsValue.of(negative ? -magnitude : magnitude);
  }

  private double wholeNumberFrom(int start) {
    long whole = 0;
    for (int i = start; i < at; i++) {
      whole = 10 * whole + (text.charAt(i) - '0');
    }
    return (double) whole;
  }

  private void digits(String expectation) {
    int end = Digits.end(text, at, 10);
    if (end == at) {
      throw expected(expectation);
    }
    at = end;
  }

  private int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private int peekToken() {
    int c = peek();
    while (c <= ' ' && (c == ' ' || c == '\t' || c == '\n' || c == '\r')) {
      at++;
      c = peek();
    }
    return c;
  }

  private boolean skip(char c) {
    boolean found = peek() == c;
    if (found) {
      at++;
    }
    return found;
  }

  private boolean skipToken(char c) {
    boolean found = peekToken() == c;
    if (found) {
      at++;
    }
    return found;
  }

  private JsException expected(String expectation) {
    String found = peek() == END ? "the end" : Printing.quote(text.substring(at, at + 1));
    return in.ops()
        .error(
            ErrorType.SYNTAX,
            "JSON needs " + expectation + " at position " + at + ", but found " + found);
  }
}
