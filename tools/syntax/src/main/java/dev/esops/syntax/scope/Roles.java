package dev.esops.syntax.scope;

import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.BreakStatement;
import dev.esops.syntax.tree.CatchClause;
import dev.esops.syntax.tree.ClassDeclaration;
import dev.esops.syntax.tree.ClassExpression;
import dev.esops.syntax.tree.ContinueStatement;
import dev.esops.syntax.tree.ExportAllDeclaration;
import dev.esops.syntax.tree.ExportNamedDeclaration;
import dev.esops.syntax.tree.ExportSpecifier;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ForInStatement;
import dev.esops.syntax.tree.ForOfStatement;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.ImportAttribute;
import dev.esops.syntax.tree.LabeledStatement;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.MetaProperty;
import dev.esops.syntax.tree.MethodDefinition;
import dev.esops.syntax.tree.ModuleSpecifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Pattern;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.PropertyDefinition;
import dev.esops.syntax.tree.Statement;
import dev.esops.syntax.tree.UpdateExpression;
import dev.esops.syntax.tree.VariableDeclaration;
import dev.esops.syntax.tree.VariableDeclarator;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what each name in a tree is for, which only its parent can tell. */
final class Roles {
  /**
   * What a name does, if it does more or less than read a variable.
   *
   * @param declares null unless it is a declaration
   */
  record Role(Variable.@Nullable Kind declares, boolean reads, boolean writes) {
    static final Role READ = new Role(null, true, false);
    static final Role WRITE = new Role(null, false, true);
    static final Role UPDATE = new Role(null, true, true);

    /** A property's name, a label, or a name that {@link Analysis} declares itself. */
    static final Role NONE = new Role(null, false, false);
  }

  /** For nodes that the walk has yet to reach. */
  private final IdentityHashMap<Node, Role> pending = new IdentityHashMap<>();

  Role take(Node node) {
    return pending.isEmpty()
        ? Role.READ
        : Objects.requireNonNullElse(pending.remove(node), Role.READ);
  }

  /** Gives the children of a node their roles. */
  void assignIn(Node node, Role role, @Nullable Node parent) {
    if (node instanceof MemberExpression member) {
      ignoreUnless(member.computed(), member.property());
    } else if (node instanceof Property property) {
      ignoreUnless(property.computed() || property.shorthand(), property.key());
      give(property.value(), role);
    } else if (node instanceof AssignmentExpression assignment) {
      give(assignment.left(), assignment.operator() == null ? Role.WRITE : Role.UPDATE);
    } else if (node instanceof UpdateExpression update) {
      give(update.argument(), Role.UPDATE);
    } else if (node instanceof VariableDeclaration declaration) {
      declare(declaration, parent);
    } else if (node instanceof AssignmentPattern defaulted) {
      give(defaulted.left(), new Role(role.declares, false, true));
    } else if (node instanceof Pattern) {
      node.forEachChild(child -> give(child, role));
    } else if (node instanceof FunctionNode function) {
      give(function.id(), Role.NONE);
      function
          .params()
          .forEach(each -> give(each, new Role(Variable.Kind.PARAMETER, false, false)));
    } else if (node instanceof Statement || !(node instanceof Expression)) {
      assignInRarer(node);
    } else if (node instanceof ClassExpression definition) {
      give(definition.id(), Role.NONE);
    } else if (node instanceof MetaProperty) {
      node.forEachChild(child -> give(child, Role.NONE));
    }
  }

  private void assignInRarer(Node node) {
    if (node instanceof ForInStatement loop) {
      give(loop.left(), Role.WRITE);
    } else if (node instanceof ForOfStatement loop) {
      give(loop.left(), Role.WRITE);
    } else if (node instanceof CatchClause handler) {
      give(handler.param(), new Role(Variable.Kind.CATCH, false, false));
    } else if (node instanceof ClassDeclaration definition) {
      give(definition.id(), Role.NONE);
    } else if (node instanceof MethodDefinition method) {
      ignoreUnless(method.computed(), method.key());
    } else if (node instanceof PropertyDefinition field) {
      ignoreUnless(field.computed(), field.key());
    } else if (node instanceof LabeledStatement labeled) {
      give(labeled.label(), Role.NONE);
    } else if (node instanceof ModuleSpecifier specifier) {
      node.forEachChild(child -> give(child, Role.NONE));
      give(specifier.local(), new Role(Variable.Kind.IMPORT, false, false));
    } else if (node instanceof ExportNamedDeclaration export) {
      for (ExportSpecifier specifier : export.specifiers()) {
        specifier.forEachChild(child -> give(child, Role.NONE));
        if (export.source() == null) {
          pending.remove(specifier.local());
        }
      }
    } else if (node instanceof BreakStatement
        || node instanceof ContinueStatement
        || node instanceof ImportAttribute
        || node instanceof ExportAllDeclaration) {
      node.forEachChild(child -> give(child, Role.NONE));
    }
  }

  private void declare(VariableDeclaration declaration, @Nullable Node parent) {
    Variable.Kind kind = Variable.Kind.valueOf(declaration.kind().name());
    boolean isLoopVariable =
        (parent instanceof ForInStatement || parent instanceof ForOfStatement)
            && declaration.start() == parent.children().get(0).start();
    for (VariableDeclarator declarator : declaration.declarations()) {
      give(declarator.id(), new Role(kind, false, isLoopVariable || declarator.init() != null));
    }
  }

  private void ignoreUnless(boolean isEvaluated, Expression key) {
    if (!isEvaluated) {
      give(key, Role.NONE);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void give(@Nullable Node node, Role role) {
    if (node != null && role != Role.READ) {
      pending.put(node, role);
    }
  }
}
