package dev.esops.common.library.regexp;

import dev.esops.JsFunction;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.TextBuilder;
import dev.esops.common.regexp.Regex;
import dev.esops.internal.text.CharRange;
import dev.esops.spi.Budget;
import dev.esops.trace.Reason;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds the result of {@code replace} from its matches, which it is given from left to right. */
public final class Replacer {
  private final BuiltinCall in;
  private final JsString subject;
  private final @Nullable JsFunction function;
  private final String template;
  private final boolean readsMatch;
  private @Nullable TextBuilder result;

  /** How much of the subject has been copied or replaced. */
  private int passed;

  /** Converts {@code replacement} to a string, unless it is a function. */
  public Replacer(BuiltinCall in, JsString subject, JsValue replacement) {
    this.in = in;
    this.subject = subject;
    this.function = in.ifCallable(replacement);
    this.template = function == null ? in.toJsString(replacement).value() : "";
    this.readsMatch = function != null || template.indexOf('$') >= 0;
    in.budget().spend(template.length() / Budget.BULK_CHARACTERS_PER_WORK);
    if (readsMatch && Reason.isWanted(in.ops())) {
      RegExpReasons.replacesWith(in, template);
    }
  }

  /** Replaces an occurrence of a plain string. */
  public void replace(int position, JsString found) {
    replace(position, new JsValue[] {found}, JsValue.UNDEFINED);
  }

  void replace(Regex regex, int[] bounds) {
    if (readsMatch) {
      JsValue[] captures = MatchResults.captures(in, subject, bounds);
      replace(bounds[0], captures, MatchResults.groups(in, regex, captures));
    } else {
      skip(bounds[0], bounds[1] - bounds[0]).append(template);
    }
  }

  /** The first of the captures is the matched text. A match that goes backwards is dropped. */
  void replace(int position, JsValue[] captures, JsValue groups) {
    TextBuilder out =
        position < passed
            ? new TextBuilder(in.budget())
            : skip(position, ((JsString) captures[0]).length());
    if (function == null) {
      JsObject named = groups.isUndefined() ? null : in.toObject(groups);
      substitute(out, position, captures, named);
      return;
    }
    JsValue[] arguments = Arrays.copyOf(captures, captures.length + (groups.isUndefined() ? 2 : 3));
    arguments[captures.length] = JsValue.of(position);
    arguments[captures.length + 1] = subject;
    if (!groups.isUndefined()) {
      arguments[captures.length + 2] = groups;
    }
    out.append(
        in.toJsString(Perform.call(in.ops(), function, JsValue.UNDEFINED, arguments)).value());
  }

  public JsString finish() {
    if (result == null) {
      return subject;
    }
    // Taking something off the front leaves a slice, so that a loop of such steps is linear.
    return result.length() == 0
        ? subject.substring(in.ops(), passed, subject.length())
        : skip(subject.length(), 0).build();
  }

  /** Copies the subject up to a match, and passes over the match. */
  private TextBuilder skip(int position, int length) {
    in.budget().spend(1);
    if (result == null) {
      result = new TextBuilder(in.budget());
    }
    appendSubject(result, passed, position);
    passed = (int) Math.min((long) position + length, subject.length());
    return result;
  }

  private void appendSubject(TextBuilder out, int from, int to) {
    CharRange text = CharRange.of(subject);
    out.append(text.base(), text.start() + from, text.start() + to);
  }

  /** GetSubstitution. */
  private void substitute(
      TextBuilder out, int position, JsValue[] captures, @Nullable JsObject groups) {
    JsString matched = (JsString) captures[0];
    int tail = (int) Math.min((long) position + matched.length(), subject.length());
    int at = 0;
    for (int dollar = template.indexOf('$');
        dollar >= 0 && dollar + 1 < template.length();
        dollar = template.indexOf('$', at)) {
      in.budget().spend(1);
      out.append(template, at, dollar);
      at = dollar + 2;
      switch (template.charAt(dollar + 1)) {
        case '$' -> out.append('$');
        case '&' -> out.append(matched.value());
        case '`' -> appendSubject(out, 0, position);
        case '\'' -> appendSubject(out, tail, subject.length());
        case '<' -> at = substituteName(out, dollar, groups);
        default -> at = substituteNumber(out, dollar, captures);
      }
    }
    out.append(template, at, template.length());
  }

  /** Returns where the template goes on. */
  private int substituteName(TextBuilder out, int dollar, @Nullable JsObject groups) {
    int start = dollar + 2;
    if (groups != null) {
      int end = template.indexOf('>', start);
      in.chargeScan((end < 0 ? template.length() : end) - start);
      if (end >= 0) {
        appendCapture(out, Perform.get(in.ops(), groups, template.substring(start, end)));
        return end + 1;
      }
    }
    out.append("$<");
    return start;
  }

  /** Returns where the template goes on. Two digits count only if there is such a group. */
  private int substituteNumber(TextBuilder out, int dollar, JsValue[] captures) {
    int first = digitAt(dollar + 1);
    int second = first < 0 ? -1 : digitAt(dollar + 2);
    boolean both = second >= 0 && 10 * first + second < captures.length;
    int group = both ? 10 * first + second : first;
    if (group < 1 || group >= captures.length) {
      out.append('$');
      return dollar + 1;
    }
    appendCapture(out, captures[group]);
    return dollar + (both ? 3 : 2);
  }

  private int digitAt(int index) {
    int digit = index < template.length() ? template.charAt(index) - '0' : -1;
    return digit >= 0 && digit <= 9 ? digit : -1;
  }

  private void appendCapture(TextBuilder out, JsValue capture) {
    if (!capture.isUndefined()) {
      out.append(in.toJsString(capture).value());
    }
  }
}
