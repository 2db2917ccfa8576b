package dev.esops.compare.check;

import dev.esops.syntax.scope.Scope;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectExpression;
import dev.esops.syntax.tree.ObjectMember;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.VariableDeclarator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the globals, static members and constructed patterns that a program relies on. */
final class BuiltInCheck {
  private record Use(String name, int offset, Flow.Place place, boolean doubtful) {}

  private record Construction(RegExps.Verdict verdict, Flow.Place place) {}

  private final EditionSets editions;
  private final BuiltIns builtIns;
  private final Assignments assignments;
  private final Names names;
  private final RegExps regExps;
  private final List<Use> uses = new ArrayList<>();
  private final List<Construction> constructions = new ArrayList<>();

  private final Set<String> defined = new HashSet<>();

  /** Assignments such as {@code root.Map = …}, whose object may or may not be the global one. */
  private final List<Use> perhapsDefined = new ArrayList<>();

  BuiltInCheck(
      EditionSets editions,
      BuiltIns builtIns,
      Assignments assignments,
      Names names,
      RegExps regExps) {
    this.editions = editions;
    this.builtIns = builtIns;
    this.assignments = assignments;
    this.names = names;
    this.regExps = regExps;
  }

  void visit(Flow.Place place) {
    Node node = place.node;
    Node parent = place.parent == null ? null : place.parent.node;
    if (node instanceof Identifier name) {
      visitName(name, place, parent);
    } else if (node instanceof MemberExpression member) {
      if (isAssigned(node, parent)) {
        noteAssignment(member, place);
      } else if (!place.tested) {
        useMember(names.of(node), node.start(), place);
      }
    } else if (node instanceof VariableDeclarator declarator) {
      destructure(declarator.id(), declarator.init(), place);
    } else if (node instanceof AssignmentExpression assignment) {
      destructure(assignment.left(), assignment.right(), place);
    } else if (node instanceof CallExpression call) {
      noteDefinitions(call.arguments());
    }
    RegExps.Verdict verdict = regExps.ofCall(node, names, assignments);
    if (verdict != null && verdict.editions() != EditionSets.ALL) {
      constructions.add(new Construction(verdict, place));
    }
  }

  private void visitName(Identifier name, Flow.Place place, @Nullable Node parent) {
    if (builtIns.isKnown(name.name()) && names.isFree(name)) {
      // Only typeof may look at a global that is not there: any other test of it throws.
      if (isAssigned(name, parent)) {
        define(name.name());
      } else if (!Shapes.isTypeof(parent)) {
        uses.add(new Use(name.name(), name.start(), place, isInWith(name)));
      }
    } else if (!place.tested
        && assignments.isTested(name)
        && assignments.scopes.referenceOf(name).filter(use -> use.isRead()).isPresent()) {
      // An alias that is never tested has been reported where it was made.
      useMember(names.of(name), name.start(), place);
    }
  }

  private void useMember(@Nullable String name, int offset, Flow.Place place) {
    // Before ES2015 moved them to prototypes, accessors such as source were on each instance.
    if (name != null
        && builtIns.editionsWith(name) != EditionSets.ALL
        && !builtIns.comesWithOwner(name)
        && (!BuiltIns.ownerOf(name).endsWith(BuiltIns.PROTOTYPE)
            || builtIns.methods(BuiltIns.keyOf(name)).contains(name))) {
      uses.add(new Use(name, offset, place, false));
    }
  }

  private void destructure(Node target, @Nullable Node value, Flow.Place place) {
    if (target instanceof ObjectPattern pattern) {
      destructure(pattern, names.of(value), place);
    }
  }

  private void destructure(ObjectPattern pattern, @Nullable String owner, Flow.Place place) {
    for (ObjectMember member : pattern.properties()) {
      if (member instanceof Property property
          && !(property.value() instanceof AssignmentPattern)
          && !assignments.isTested(property.value())) {
        String name = names.member(owner, Shapes.key(property));
        useMember(name, property.start(), place);
        if (property.value() instanceof ObjectPattern inner) {
          destructure(inner, name, place);
        }
      }
    }
  }

  private void noteAssignment(MemberExpression target, Flow.Place place) {
    String name = names.tested(target.object(), Shapes.key(target));
    if (names.of(target.object()) != null) {
      define(name);
    } else if (name != null) {
      perhapsDefined.add(new Use(name, target.start(), place, true));
    }
  }

  /** The built-ins that the program defines itself. A polyfill asks first; an export does not. */
  Set<String> defined() {
    for (Use each : perhapsDefined) {
      if (assignments.isKeyTested(each.name, 0, each.offset + 1)
          || (each.place.reach().surely() & builtIns.editionsWith(each.name)) == 0) {
        defined.add(each.name);
      }
    }
    return defined;
  }

  /** As {@code Object.defineProperty}, {@code Object.assign} and polyfills' own helpers do. */
  private void noteDefinitions(List<Expression> arguments) {
    String owner = arguments.size() < 2 ? null : owner(arguments.get(0));
    if (owner != null
        && assignments.resolved(arguments.get(1)) instanceof ObjectExpression members) {
      for (ObjectMember member : members.properties()) {
        if (member instanceof Property property) {
          define(names.member(owner, Shapes.key(property)));
        }
      }
    } else if (owner != null && arguments.size() > 2) {
      define(names.member(owner, Shapes.text(arguments.get(1))));
    }
  }

  /** A built-in; or as core-js names one, <code>{target: "Array", proto: true}</code>. */
  private @Nullable String owner(Expression written) {
    if (!(written instanceof ObjectExpression options)) {
      return names.of(written);
    }
    Map<String, Node> values = new HashMap<>();
    for (ObjectMember member : options.properties()) {
      if (member instanceof Property property) {
        values.put(Objects.toString(Shapes.key(property), ""), property.value());
      }
    }
    String target = names.member(BuiltIns.GLOBAL, Shapes.text(values.get("target")));
    return values.containsKey("global")
        ? BuiltIns.GLOBAL
        : values.containsKey("proto") ? names.member(target, "prototype") : target;
  }

  private void define(@Nullable String name) {
    if (name != null) {
      defined.add(name);
    }
  }

  private static boolean isAssigned(Node node, @Nullable Node parent) {
    return parent instanceof AssignmentExpression assignment
        && Shapes.same(node, assignment.left());
  }

  private boolean isInWith(Identifier name) {
    Optional<Scope> scope = assignments.scopes.referenceOf(name).map(use -> use.from());
    while (scope.isPresent() && scope.get().kind() != Scope.Kind.WITH) {
      scope = scope.get().parent();
    }
    return scope.isPresent();
  }

  void report(Polyfills polyfills, Findings findings) {
    for (Use use : uses) {
      long having = polyfills.editionsWith(use.name);
      Reach reach = use.doubtful ? use.place.reach().doubted() : use.place.reach();
      findings.failing |= reach.surely() & ~having;
      if (editions.hasTarget(reach.possibly() & ~having)) {
        boolean certain = editions.hasTarget(reach.surely());
        String remark =
            !certain
                ? ". What is around it may be a test for that"
                : use.place.tested && use.place.node instanceof Identifier
                    ? ". Only typeof can test for a global without throwing"
                    : "";
        findings.add(
            Finding.Kind.BUILT_IN,
            use.name,
            certain,
            editions.lack(use.name, having) + remark,
            use.offset,
            editions.oldest(having));
      }
    }
    for (Construction each : constructions) {
      long having = each.verdict.editions();
      Reach reach = each.place.reach();
      findings.failing |= reach.surely() & ~having;
      if (editions.hasTarget(reach.possibly() & ~having)) {
        findings.add(
            Finding.Kind.PATTERN,
            each.verdict.name(),
            editions.hasTarget(reach.surely()),
            each.verdict.message(),
            each.place.node.start(),
            editions.oldest(having));
      }
    }
  }
}
