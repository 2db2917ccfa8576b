package dev.esops.script.ways;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.esops.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes random programs from the rules in ways/grammar.txt, which explains their notation. */
final class Grammar {
  private record Rule(int weight, List<String> conditions, String text) {
    boolean appliesWith(Set<String> flags) {
      return conditions.stream()
          .allMatch(
              flag ->
                  flag.startsWith("!") ? !flags.contains(flag.substring(1)) : flags.contains(flag));
    }
  }

  private static final Pattern HEADING = Pattern.compile("(\\w+)(?: or (\\w+))?:");
  private static final Pattern RULE = Pattern.compile(" +(\\d*)([^|]*)\\| ?(.*)");
  private static final Pattern SYMBOL = Pattern.compile("<([a-z]+)((?: [+-]\\w+)*)>");
  private static final int DEEPEST = 7;

  private final Map<String, List<Rule>> rules = new HashMap<>();
  private final Map<String, String> fallbacks = new HashMap<>();
  private final Set<Rule> unused = new LinkedHashSet<>();
  private int serial;

  Grammar() {
    List<Rule> current = new ArrayList<>();
    for (String line : read().lines().toList()) {
      Matcher heading = HEADING.matcher(line);
      Matcher rule = RULE.matcher(line);
      if (heading.matches()) {
        current = new ArrayList<>();
        rules.put(heading.group(1), current);
        fallbacks.put(heading.group(1), heading.group(2));
      } else if (rule.matches()) {
        int weight = rule.group(1).isEmpty() ? 1 : Integer.parseInt(rule.group(1));
        current.add(new Rule(weight, words(rule.group(2)), rule.group(3)));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new IllegalStateException("Neither a heading nor a rule: " + line);
      }
    }
    rules.values().forEach(unused::addAll);
  }

  /** A text that {@code symbol} stands for, in the syntax of {@code edition}. */
  String write(String symbol, Edition edition, SplittableRandom random) {
    Set<String> flags = new HashSet<>();
    IntStream.rangeClosed(2015, edition.year()).forEach(year -> flags.add("ES" + year));
    Map.of("ES3", 1999, "ES5", 2009)
        .forEach(
            (name, year) -> {
              if (edition.year() >= year) {
                flags.add(name);
              }
            });
    serial = 0;
    return expand(symbol, flags, 0, random);
  }

  /** The rules that no text has come from yet. */
  List<String> unusedRules() {
    return unused.stream().map(Rule::text).toList();
  }

  private String expand(String symbol, Set<String> flags, int depth, SplittableRandom random) {
    String fallback = fallbacks.get(symbol);
    if (fallback != null && random.nextInt(DEEPEST) < depth) {
      return expand(fallback, flags, depth, random);
    }
    int below = fallback != null ? depth + 1 : depth;
    Rule rule = choose(Objects.requireNonNull(rules.get(symbol), symbol), flags, random);
    unused.remove(rule);
    String text = rule.text.replace("@", String.valueOf(serial++)).replace("\\n", "\n");
    return SYMBOL
        .matcher(text)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    expand(part.group(1), changed(flags, part), below, random)));
  }

  private static Rule choose(List<Rule> all, Set<String> flags, SplittableRandom random) {
    Rule chosen = null;
    int total = 0;
    for (Rule rule : all) {
      if (rule.appliesWith(flags)) {
        total += rule.weight;
        chosen = random.nextInt(total) < rule.weight ? rule : chosen;
      }
    }
    return Objects.requireNonNull(chosen, () -> "None applies with " + flags + ": " + all);
  }

  private static Set<String> changed(Set<String> flags, MatchResult symbol) {
    if (symbol.group(2).isEmpty()) {
      return flags;
    }
    Set<String> changed = new HashSet<>(flags);
    for (String change : words(symbol.group(2))) {
      if (change.startsWith("+")) {
        changed.add(change.substring(1));
      } else {
        changed.remove(change.substring(1));
      }
    }
    return changed;
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" +", -1));
  }

  private static String read() {
    try (InputStream in = Grammar.class.getResourceAsStream("/ways/grammar.txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
