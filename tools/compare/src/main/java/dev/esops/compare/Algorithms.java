package dev.esops.compare;

import dev.esops.Edition;
import dev.esops.trace.Clause;
import dev.esops.trace.DeclaredStep;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Knows an algorithm across editions, whatever each calls it, and by what a user calls it. */
final class Algorithms {
  /** The names that the standard has replaced, each with today's. */
  private static final Map<String, String> RENAMED =
      Map.ofEntries(
          Map.entry("Abstract Equality Comparison", "IsLooselyEqual"),
          Map.entry("Strict Equality Comparison", "IsStrictlyEqual"),
          Map.entry("Abstract Relational Comparison", "IsLessThan"),
          Map.entry("NumberToString", "Number::toString"),
          Map.entry("CheckObjectCoercible", "RequireObjectCoercible"),
          Map.entry("[[DefaultValue]]", "OrdinaryToPrimitive"),
          Map.entry("[[HasInstance]]", "OrdinaryHasInstance"),
          Map.entry("ToInteger", "ToIntegerOrInfinity"),
          Map.entry("SameValueNonNumeric", "SameValueNonNumber"),
          Map.entry("[[Get]]", "Get"),
          Map.entry("[[Put]]", "Set"),
          Map.entry("[[HasProperty]]", "HasProperty"),
          Map.entry("[[Set]]", "OrdinarySet"),
          Map.entry("IsInteger", "IsIntegralNumber"),
          Map.entry("EnumerableOwnNames", "EnumerableOwnProperties"),
          Map.entry("EnumerableOwnPropertyNames", "EnumerableOwnProperties"),
          Map.entry("CreateIterResultObject", "CreateIteratorResultObject"),
          Map.entry("IterableToList", "IteratorToList"));

  /** How users write the expressions whose clauses are not named for a symbol. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("+x", "unary +"),
          Map.entry("-x", "unary -"),
          Map.entry("x++", "postfix ++"),
          Map.entry("x--", "postfix --"),
          Map.entry("++x", "prefix ++"),
          Map.entry("--x", "prefix --"),
          Map.entry("=", "assignment"),
          Map.entry(".", "property access"),
          Map.entry("[]", "property access"),
          Map.entry("?.", "optional chain"),
          Map.entry("()", "call"),
          Map.entry("?", "operator ?:"),
          Map.entry("=>", "arrow function"),
          Map.entry("object.is", "SameValue"));

  private static final String ARITHMETIC = "(\\*\\*|[-+*/%&|^]|<<|>>>?)";

  /** The algorithms to which expressions, known by a pattern, leave their work. */
  private static final Map<String, List<String>> HELPERS =
      Map.of(
          "operator [=!]=",
          List.of("IsLooselyEqual"),
          "operator [=!]==",
          List.of("IsStrictlyEqual"),
          "operator [<>]=?",
          List.of("IsLessThan"),
          "operator " + ARITHMETIC,
          List.of("EvaluateStringOrNumericBinaryExpression", "ApplyStringOrNumericBinaryOperator"),
          "operator instanceof",
          List.of("InstanceofOperator", "OrdinaryHasInstance"),
          "property access",
          List.of(
              "EvaluatePropertyAccessWithExpressionKey", "EvaluatePropertyAccessWithIdentifierKey"),
          "call",
          List.of("EvaluateCall", "EvaluateDirectCall"),
          "ToPrimitive",
          List.of("ToPrimitive of an object"),
          "OrdinarySet",
          List.of("OrdinarySetWithOwnDescriptor"),
          "new",
          List.of("EvaluateNew"));

  private Algorithms() {}

  /** The name that the clause's algorithm has in the newest text. */
  static String family(Clause clause) {
    return RENAMED.getOrDefault(clause.operation(), clause.operation());
  }

  static String citation(Clause clause) {
    return (clause.number().matches("(\\d|[A-Z]\\.).*") ? "§" : "") + clause.number();
  }

  static boolean isTableRow(DeclaredStep step) {
    return step.label().chars().allMatch(Character::isLetter);
  }

  static boolean isHelper(Clause clause) {
    return HELPERS.values().stream().anyMatch(helpers -> helpers.contains(family(clause)));
  }

  /** The edition's clauses, by family. */
  static Map<String, List<Clause>> of(Edition edition) {
    Map<String, List<Clause>> families = new LinkedHashMap<>();
    for (Clause clause : edition.provider().clauses()) {
      families.computeIfAbsent(family(clause), unused -> new ArrayList<>()).add(clause);
    }
    return families;
  }

  /** The edition's clauses for a family, and then those to which it leaves its work. */
  static List<Clause> withHelpers(Edition edition, String family) {
    Map<String, List<Clause>> families = of(edition);
    List<Clause> clauses = new ArrayList<>(families.getOrDefault(family, List.of()));
    for (Map.Entry<String, List<String>> helpers : HELPERS.entrySet()) {
      if (!clauses.isEmpty() && family.matches(helpers.getKey())) {
        helpers.getValue().forEach(name -> clauses.addAll(families.getOrDefault(name, List.of())));
      }
    }
    return clauses;
  }

  /** The one of {@code families} that a user means by {@code name}, in any case. */
  static Optional<String> meant(String name, Collection<String> families) {
    String lower = name.toLowerCase(Locale.ROOT);
    List<String> readings = new ArrayList<>();
    readings.add(SPELLINGS.getOrDefault(lower, name));
    Stream.of("operator ", "unary ", "postfix ").forEach(kind -> readings.add(kind + name));
    RENAMED.forEach((old, now) -> readings.add(old.equalsIgnoreCase(name) ? now : name));
    if (name.matches(ARITHMETIC + "=")) {
      readings.add("compound assignment");
    }
    return readings.stream()
        .flatMap(reading -> families.stream().filter(reading::equalsIgnoreCase))
        .findFirst();
  }
}
