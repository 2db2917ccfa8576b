package dev.esops.script.translation;

import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Layout;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Name;
import dev.esops.script.pattern.ArrayShape;
import dev.esops.script.pattern.ObjectShape;
import dev.esops.script.pattern.Pattern;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrayPattern;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ObjectPattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.RestElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates a destructuring pattern, or a name where a pattern could stand. */
final class Patterns {
  private final Translator to;

  /** How the names are declared; null in an assignment, where any target may stand for one. */
  private final @Nullable Binding binding;

  /** The names that have been declared. Parameters are left for their function to declare. */
  final List<Name> names = new ArrayList<>(2);

  /** Whether a default or a computed key has been met. */
  boolean hasExpressions;

  private Patterns(Translator to, @Nullable Binding binding) {
    this.to = to;
    this.binding = binding;
  }

  static Patterns ofAssignment(Translator to) {
    return new Patterns(to, null);
  }

  static Patterns declaring(Translator to, Binding binding) {
    return new Patterns(to, binding);
  }

  static boolean isShape(Node node) {
    return node instanceof ArrayPattern || node instanceof ObjectPattern;
  }

  Pattern of(Node node) {
    if (node instanceof ArrayPattern array) {
      return array(array);
    } else if (node instanceof ObjectPattern object) {
      return object(object);
    } else if (node instanceof AssignmentPattern defaulted) {
      return new Pattern.Defaulted(of(defaulted.left()), expression(defaulted.right()));
    } else if (node instanceof RestElement rest) {
      return of(rest.argument());
    }
    Expr target = to.expressions.target(node);
    return binding == null ? new Pattern.Assigned(target) : declare((Name) target, binding);
  }

  /** A whole parameter, which in some editions keeps what its {@code eval}s declare. */
  Pattern parameter(Node node) {
    if (node instanceof Identifier || !to.has(Feature.PARAMETER_EVAL_SCOPES)) {
      return of(node);
    }
    int first = names.size();
    to.scopes.open(Declarations.Kind.BODY);
    Pattern pattern = of(node);
    Layout layout = to.closeScope();
    if (layout.isEmpty()) {
      return pattern;
    }
    names.subList(first, names.size()).forEach(Name::declaresOutside);
    return new Pattern.InOwnScope(layout, pattern);
  }

  private Pattern declare(Name name, Binding as) {
    names.add(name);
    if (as == Binding.VAR) {
      to.scopes.declareVariable(name.identifier(), name.span.start());
      return new Pattern.Assigned(name);
    }
    if (as != Binding.PARAMETER) {
      to.scopes.declare(name.identifier(), as);
    }
    return new Pattern.Declared(name);
  }

  private Expr expression(Node node) {
    hasExpressions = true;
    return to.expressions.of(node);
  }

  private Pattern array(ArrayPattern node) {
    List<@Nullable Pattern> items = new ArrayList<>();
    Pattern rest = null;
    for (Node element : node.elements()) {
      if (element instanceof RestElement) {
        rest = of(element);
      } else {
        items.add(element == null ? null : of(element));
      }
    }
    return new ArrayShape(items, rest);
  }

  private Pattern object(ObjectPattern node) {
    List<ObjectShape.Item> items = new ArrayList<>();
    Pattern rest = null;
    for (Node member : node.properties()) {
      if (member instanceof Property property) {
        Definition.Key key =
            property.computed()
                ? new Definition.Key(null, expression(property.key()))
                : new Definition.Key(to.expressions.writtenKey(property.key()), null);
        items.add(new ObjectShape.Item(key, of(property.value())));
      } else {
        rest = of(member);
      }
    }
    return new ObjectShape(items, rest);
  }
}
