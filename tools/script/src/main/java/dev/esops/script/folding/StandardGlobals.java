package dev.esops.script.folding;

import dev.esops.Edition;
import dev.esops.spi.Feature;
import dev.esops.syntax.scope.Reference;
import dev.esops.syntax.scope.Scope;
import dev.esops.syntax.scope.Scopes;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MemberExpression;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says which names of a program can only mean what the realm began with. */
final class StandardGlobals {
  private final Scopes scopes;
  private final Set<String> doubtful = new HashSet<>();
  private boolean usesEval;

  StandardGlobals(Scopes scopes) {
    this.scopes = scopes;
    usesEval = scopes.root().isSeenByEval();
    for (Reference free : scopes.freeReferences()) {
      usesEval |= free.identifier().name().equals("eval");
      if (free.isWrite()) {
        doubtful.add(free.identifier().name());
      }
    }
    // How far a function in a block is seen depends on the edition, which may not be the tree's.
    Deque<Scope> pending = new ArrayDeque<>(List.of(scopes.root()));
    for (Scope scope = pending.poll(); scope != null; scope = pending.poll()) {
      pending.addAll(scope.children());
      for (Variable variable : scope.variables().values()) {
        if (scope.kind() == Scope.Kind.BLOCK && variable.kind() == Variable.Kind.FUNCTION) {
          doubtful.add(variable.name());
        }
      }
    }
  }

  /** The text of {@code Name} or {@code Name.member}, if it starts at such a name. */
  @Nullable String pathOf(Expression node) {
    if (node instanceof MemberExpression member
        && !member.computed()
        && !member.optional()
        && member.property() instanceof Identifier property
        && member.object() instanceof Identifier owner) {
      return isStandard(owner) ? owner.name() + "." + property.name() : null;
    }
    return node instanceof Identifier name && isStandard(name) ? name.name() : null;
  }

  /** Before strict mode, {@code eval} may declare names in any caller, and under any name. */
  boolean holdUnder(Edition edition) {
    return !usesEval || edition.supports(Feature.STRICT_MODE);
  }

  private boolean isStandard(Identifier name) {
    Reference use = scopes.referenceOf(name).orElse(null);
    return use != null
        && use.variable().isEmpty()
        && !use.isDynamic()
        && !doubtful.contains(name.name());
  }
}
