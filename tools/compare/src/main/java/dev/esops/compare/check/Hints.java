package dev.esops.compare.check;

import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MemberExpression;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What names and strings suggest that a condition is about. Each gives the editions without it. */
final class Hints {
  private static final Pattern FLAG =
      Pattern.compile(
          "(?:is|use)?(?:has|supports?|canuse|native){1,3}(.+?)(?:support)?"
              + "|(?:is)?(.+?)(?:supported|available|exists)");

  private final BuiltIns builtIns;
  private final Polyfills polyfills;
  private final Map<String, Long> flags = new HashMap<>();

  Hints(BuiltIns builtIns, Polyfills polyfills) {
    this.builtIns = builtIns;
    this.polyfills = polyfills;
  }

  /** A flag from another file, such as {@code hasSymbols} or {@code NATIVE_WEAK_MAP}. */
  long ofFlag(String name) {
    // Compilers' helpers look for the "@@iterator" of engines from just before symbols.
    return name.startsWith("@@") ? ofType("Symbol") : flags.computeIfAbsent(name, this::read);
  }

  /** What a value's type is compared with: {@code Map} or {@code [object Map]}. */
  long ofTag(String text) {
    boolean bracketed = text.startsWith("[object ") && text.endsWith("]");
    return ofType(bracketed ? text.substring("[object ".length(), text.length() - 1) : text);
  }

  /** A function such as {@code isPromise}. */
  long ofPredicate(Expression callee) {
    String name =
        callee instanceof MemberExpression member
            ? Shapes.key(member)
            : callee instanceof Identifier plain ? plain.name() : null;
    return name != null && name.startsWith("is") ? ofType(name.substring(2)) : 0;
  }

  private long ofType(String name) {
    return builtIns.isKnown(name + BuiltIns.PROTOTYPE) ? ~polyfills.editionsWith(name) : 0;
  }

  private long read(String name) {
    Matcher flag = FLAG.matcher(name.replace("_", "").toLowerCase(Locale.ROOT));
    if (!flag.matches()) {
      return 0;
    }
    String word = flag.group(flag.group(1) != null ? 1 : 2);
    return ~builtIns.editionsWithWord(word)
        | ~builtIns.editionsWithWord(word.replaceFirst("s$", ""));
  }
}
