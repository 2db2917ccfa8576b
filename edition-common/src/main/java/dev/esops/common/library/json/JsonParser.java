package dev.esops.common.library.json;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Limit;
import dev.esops.Printing;
import dev.esops.PropertyDescriptor;
import dev.esops.common.number.Digits;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import dev.esops.spi.Budget;
import java.util.ArrayList;
import java.util.List;

/** Reads one JSON text. */
final class JsonParser {
  /** The letters that may follow a backslash, and below them what each stands for. */
  static final String ESCAPE_LETTERS = "\"\\bfnrt/";

  static final String ESCAPED = "\"\\\b\f\n\r\t/";

  private static final int END = -1;

  private final BuiltinCall in;
  private final String text;
  private int at;

  JsonParser(BuiltinCall in, String text) {
    this.in = in;
    this.text = text;
  }

  JsValue parse() {
    in.chargeScan(text.length());
    JsValue value = value(1);
    if (peekToken() != END) {
      throw expected("the end of the text");
    }
    return value;
  }

  private JsValue value(int level) {
    in.budget().spend(1);
    in.budget().allocate(Budget.OBJECT_BYTES);
    return switch (peekToken()) {
      case '{' -> object(level);
      case '[' -> array(level);
      case '"' -> string();
      case 't' -> word("true", JsValue.TRUE);
      case 'f' -> word("false", JsValue.FALSE);
      case 'n' -> word("null", JsValue.NULL);
      default -> number();
    };
  }

  private JsValue object(int level) {
    in.budget().allocate(Budget.OBJECT_BYTES);
    JsObject object = in.realm().newObject();
    for (boolean more = open(level, '}'); more; more = hasNext('}')) {
      if (peekToken() != '"') {
        throw expected("a name in double quotes");
      }
      JsString key = string();
      if (!skipToken(':')) {
        throw expected("':'");
      }
      object.defineOwnProperty(in.ops(), key, PropertyDescriptor.data(value(level + 1)));
    }
    return object;
  }

  private JsValue array(int level) {
    List<JsValue> elements = new ArrayList<>();
    for (boolean more = open(level, ']'); more; more = hasNext(']')) {
      elements.add(value(level + 1));
    }
    return in.array(elements);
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

  private JsString string() {
    at++;
    int start = skipPlainCharacters();
    if (skip('"')) {
      return in.part(text, start, at - 1);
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
    return result.build();
  }

  /** Returns where they began. */
  private int skipPlainCharacters() {
    int start = at;
    for (int c = peek(); c >= ' ' && c != '"' && c != '\\'; c = peek()) {
      at++;
    }
    return start;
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
    if (skip('.')) {
      digits("a digit");
    }
    if (skip('e') || skip('E')) {
      if (peek() == '+' || peek() == '-') {
        at++;
      }
      digits("a digit");
    }
    in.budget().spend(at - start);
    double magnitude = Digits.decimal(text, start, at);
    return JsValue.of(negative ? -magnitude : magnitude);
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
    for (int c = peek(); c == ' ' || c == '\t' || c == '\n' || c == '\r'; c = peek()) {
      at++;
    }
    return peek();
  }

  private boolean skip(char c) {
    boolean found = peek() == c;
    if (found) {
      at++;
    }
    return found;
  }

  private boolean skipToken(char c) {
    return peekToken() == c && skip(c);
  }

  private JsException expected(String expectation) {
    String found = peek() == END ? "the end" : Printing.quote(text.substring(at, at + 1));
    return in.ops()
        .error(
            ErrorType.SYNTAX,
            "JSON needs " + expectation + " at position " + at + ", but found " + found);
  }
}
