package dev.esops.script.test262;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One file of test262 and what its header asks for, in the 2012 format or the later one.
 *
 * @param expectedError matches the error that the file must end with; null if it must not throw
 * @param phase when that error must come, such as {@code parse}; empty if the file does not say
 * @param needs its features and flags
 */
record Test262File(
    String source,
    List<Boolean> strictModes,
    List<String> harness,
    Pattern expectedError,
    String phase,
    List<String> needs) {
  private static final Pattern NEGATIVE_2012 = Pattern.compile("@negative[ \\t]*(\\S*)");
  private static final Pattern NEGATIVE =
      Pattern.compile("negative:(?:\\s+phase: \\w+)?\\s+(?:type: )?(\\w+|\\.)");
  private static final String ASYNC_HARNESS = "doneprintHandle.js";
  private static final Pattern PHASE = Pattern.compile("phase: (\\w+)");
  private static final Pattern LIST_ITEM = Pattern.compile("[\\w./-]*\\w");

  static Test262File parse(String source) {
    int start = source.indexOf("/*---");
    return start < 0
        ? from2012(source)
        : fromFrontMatter(source, source.substring(start, source.indexOf("---*/")));
  }

  /** Whether its error must come before any of it runs. */
  boolean failsToParse() {
    return phase.equals("parse") || phase.equals("early");
  }

  /** Whether it expects an error that could be an early one, and does not say when. */
  boolean mayFailToParse() {
    return phase.isEmpty()
        && expectedError != null
        && Stream.of("SyntaxError", "ReferenceError").anyMatch(expectedError.asPredicate());
  }

  boolean isModule() {
    return needs.contains("module");
  }

  /** Whether it reports its end by printing. */
  boolean isAsync() {
    return harness.contains(ASYNC_HARNESS);
  }

  String source(boolean strict) {
    return strict ? "\"use strict\";\n" + source : source;
  }

  private static Test262File from2012(String source) {
    Matcher negative = NEGATIVE_2012.matcher(source);
    List<String> harness =
        source.contains("testBuiltInObject")
            ? List.of("sta.js", "testBuiltInObject.js")
            : List.of("sta.js");
    return new Test262File(
        source,
        List.of(source.contains("@onlyStrict")),
        harness,
        negative.find() ? Pattern.compile(negative.group(1)) : null,
        "",
        List.of());
  }

  private static Test262File fromFrontMatter(String source, String header) {
    List<String> flags = list(header, "flags");
    List<String> harness =
        new ArrayList<>(flags.contains("raw") ? List.of() : List.of("assert.js", "sta.js"));
    // At first there was no flag for it.
    if (flags.contains("async")
        || (source.contains("$DONE")
            && !header.contains("asyncHelpers")
            && !header.contains("negative"))) {
      harness.add(ASYNC_HARNESS);
    }
    harness.addAll(list(header, "includes"));
    List<Boolean> modes =
        flags.contains("onlyStrict")
            ? List.of(true)
            : (flags.contains("noStrict") || flags.contains("module") || flags.contains("raw"))
                ? List.of(false)
                : List.of(false, true);
    Matcher negative = NEGATIVE.matcher(header);
    Matcher phase = PHASE.matcher(header);
    return new Test262File(
        source,
        modes,
        harness,
        negative.find() ? Pattern.compile("^" + negative.group(1)) : null,
        phase.find() ? phase.group(1) : "",
        Stream.concat(flags.stream(), list(header, "features").stream()).toList());
  }

  /** A YAML list, in brackets or one item to a line. */
  private static List<String> list(String header, String key) {
    Matcher list =
        Pattern.compile("(?m)^\\s*" + key + ":\\s*(\\[[^\\]]*]|(?:\\s*- .*)+)").matcher(header);
    return list.find()
        ? LIST_ITEM.matcher(list.group(1)).results().map(item -> item.group()).toList()
        : List.of();
  }
}
