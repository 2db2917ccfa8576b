package dev.esops.common.library.regexp;

import dev.esops.ErrorType;
import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.common.regexp.PatternException;
import dev.esops.common.regexp.Regex;

/**
 * What a RegExp object matches by. Immutable, so all the objects of one literal share it.
 *
 * @param source the pattern as it would stand between slashes
 */
public record CompiledPattern(Regex regex, JsString source) {
  /** Compiles what a running script supplied. A bad pattern or flag is its SyntaxError. */
  public static CompiledPattern of(Operations ops, String pattern, String flags) {
    try {
      return new CompiledPattern(
          Regex.compile(ops, pattern, flags), Escaping.source(ops.budget(), pattern));
    } catch (PatternException e) {
      throw ops.error(ErrorType.SYNTAX, e.getMessage());
    }
  }

  String flags() {
    return regex.flags();
  }

  boolean isGlobal() {
    return regex.hasFlag('g');
  }

  boolean isSticky() {
    return regex.hasFlag('y');
  }

  boolean isUnicode() {
    return regex.hasFlag('u') || regex.hasFlag('v');
  }
}
