package dev.esops.compare.check;

import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Super;
import dev.esops.syntax.tree.ThisExpression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds calls of methods that the target's prototypes lack. The receiver may be anything. */
final class MethodCheck {
  private static final String ITERATOR = "Iterator" + BuiltIns.PROTOTYPE;
  private static final Set<String> GIVE_ITERATORS = Set.of("keys", "values", "entries", "matchAll");

  private record Call(MemberExpression callee, List<String> candidates, Flow.Place place) {}

  private final EditionSets editions;
  private final BuiltIns builtIns;
  private final Assignments assignments;
  private final Names names;
  private final List<Call> calls = new ArrayList<>();
  private final Map<String, List<String>> byKey = new HashMap<>();

  MethodCheck(EditionSets editions, BuiltIns builtIns, Assignments assignments, Names names) {
    this.editions = editions;
    this.builtIns = builtIns;
    this.assignments = assignments;
    this.names = names;
  }

  void visit(Flow.Place place) {
    if (!(place.node instanceof CallExpression call
        && !call.optional()
        && call.callee() instanceof MemberExpression called)) {
      return;
    }
    MemberExpression callee =
        ("call".equals(Shapes.key(called)) || "apply".equals(Shapes.key(called)))
                && called.object() instanceof MemberExpression borrowed
            ? borrowed
            : called;
    String key = Shapes.key(callee);
    if (key == null || builtIns.methods(key).isEmpty() || hasOwnMethods(callee.object())) {
      return;
    }
    String prototype =
        givesIterator(callee.object()) ? ITERATOR : names.prototypeOf(callee.object());
    if (prototype != null && !builtIns.isKnown(BuiltIns.join(prototype, key))) {
      prototype =
          prototype.endsWith("Array" + BuiltIns.PROTOTYPE)
              ? "TypedArray" + BuiltIns.PROTOTYPE
              : prototype;
    }
    List<String> candidates =
        prototype == null
            ? byKey.computeIfAbsent(key, this::candidates)
            : Stream.of(BuiltIns.join(prototype, key)).filter(this::isLacking).toList();
    if (!candidates.isEmpty() && !isTestedAround(key, place)) {
      calls.add(new Call(callee, candidates, place));
    }
  }

  /** A built-in's static members are another check's, and a module's are its own. */
  private boolean hasOwnMethods(Expression receiver) {
    Variable variable = assignments.variable(receiver);
    return receiver instanceof ThisExpression
        || receiver instanceof Super
        || names.of(receiver) != null
        || (variable != null
            && assignments.resolved(receiver) instanceof CallExpression call
            && call.callee() instanceof Identifier loader
            && loader.name().equals("require"));
  }

  private boolean givesIterator(Expression receiver) {
    return receiver instanceof CallExpression call
        && call.callee() instanceof MemberExpression member
        && GIVE_ITERATORS.contains(Objects.toString(Shapes.key(member), ""))
        && names.prototypeOf(member.object()) != null
        && !"Object.prototype".equals(names.prototypeOf(member.object()));
  }

  /**
   * Where the target has a method of this name, as it has {@code map} for arrays, only the types
   * that it can name count: else every {@code map} would be taken for an iterator's.
   */
  private List<String> candidates(String key) {
    Set<String> methods = builtIns.methods(key);
    boolean familiar = methods.stream().anyMatch(this::isInTarget);
    return methods.stream()
        .filter(this::isLacking)
        .filter(
            name -> {
              String type = BuiltIns.ownerOf(BuiltIns.ownerOf(name));
              return !familiar || (builtIns.isKnown(type) && isInTarget(type));
            })
        .toList();
  }

  /** A method that came with its type, such as {@code then}, is missed no more than the type is. */
  private boolean isLacking(String method) {
    return !isInTarget(method) && !builtIns.comesWithOwner(method);
  }

  private boolean isInTarget(String name) {
    return editions.hasTarget(builtIns.editionsWith(name));
  }

  /** As in {@code list.at ? list.at(-1) : …}. */
  private boolean isTestedAround(String key, Flow.Place place) {
    if (!assignments.isKeyTested(key, 0, place.node.start())) {
      return false;
    }
    Flow.Place at = place;
    while (at.parent != null && !(at.node instanceof FunctionNode)) {
      at = at.parent;
    }
    return assignments.isKeyTested(key, at.node.start(), place.node.start());
  }

  void report(Polyfills polyfills, Findings findings) {
    for (Call call : calls) {
      if (editions.hasTarget(call.place.reach().possibly())
          && call.candidates.stream().noneMatch(polyfills::supplies)) {
        // The first to be added is the likeliest, as String's includes is beside Array's.
        String first =
            Collections.max(
                call.candidates,
                Comparator.comparingInt(name -> Long.bitCount(builtIns.editionsWith(name))));
        long having = builtIns.editionsWith(first);
        findings.add(
            Finding.Kind.BUILT_IN,
            "." + BuiltIns.keyOf(first),
            false,
            editions.lack(first, having),
            call.callee.property().start(),
            editions.oldest(having));
      }
    }
  }
}
