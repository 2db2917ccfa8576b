package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Pauses;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.ClassLiteral;
import dev.esops.script.modules.ModuleCode;
import dev.esops.script.modules.ModuleCode.Imported;
import dev.esops.script.modules.Request;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.Simple;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.ClassDeclaration;
import dev.esops.syntax.tree.ClassNode;
import dev.esops.syntax.tree.ExportAllDeclaration;
import dev.esops.syntax.tree.ExportDefaultDeclaration;
import dev.esops.syntax.tree.ExportNamedDeclaration;
import dev.esops.syntax.tree.ExportSpecifier;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionDeclaration;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.ImportAttribute;
import dev.esops.syntax.tree.ImportDeclaration;
import dev.esops.syntax.tree.ImportDefaultSpecifier;
import dev.esops.syntax.tree.ImportSpecifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.ModuleSpecifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Property;
import dev.esops.syntax.tree.VariableDeclarator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Translates a module: its statements, and what it imports and exports. */
final class Modules {
  private final Translator to;
  private final List<Statement> statements = new ArrayList<>();
  private final Set<Request> requests = new LinkedHashSet<>();
  private final Map<JsString, Imported> imports = new LinkedHashMap<>();
  private final Map<JsString, JsString> locals = new LinkedHashMap<>();
  private final Map<JsString, Imported> indirect = new LinkedHashMap<>();
  private final List<Request> stars = new ArrayList<>();

  Modules(Translator to) {
    this.to = to;
  }

  ModuleCode of(List<? extends Node> body) {
    to.pauses = Pauses.of(FunctionKind.ASYNC);
    body.forEach(this::add);
    // What is imported and exported again is the first module's own variable.
    locals.forEach(
        (exported, local) -> {
          if (imports.containsKey(local)) {
            indirect.put(exported, imports.get(local));
          }
        });
    locals.keySet().removeAll(indirect.keySet());
    Layout layout = to.closeScope();
    return new ModuleCode(
        to.code(Bodies.ofFunction(statements)),
        layout,
        List.copyOf(requests),
        imports,
        locals,
        indirect,
        stars);
  }

  private void add(Node node) {
    if (node instanceof ImportDeclaration declaration) {
      addImports(declaration);
    } else if (node instanceof ExportNamedDeclaration declaration) {
      addExports(declaration);
    } else if (node instanceof ExportDefaultDeclaration declaration) {
      addDefault(declaration.declaration());
    } else if (node instanceof ExportAllDeclaration all) {
      Request from = request(all.source(), all.attributes());
      Expression exported = all.exported();
      if (exported == null) {
        stars.add(from);
      } else {
        indirect.put(to.expressions.writtenKey(exported), new Imported(from, null, to.span(node)));
      }
    } else {
      statements.add(to.statements.of(node));
    }
  }

  private void addImports(ImportDeclaration node) {
    Request from = request(node.source(), node.attributes());
    for (ModuleSpecifier specifier : node.specifiers()) {
      JsString local = JsValue.of(specifier.local().name());
      JsString name =
          specifier instanceof ImportSpecifier named
              ? to.expressions.writtenKey(named.imported())
              : specifier instanceof ImportDefaultSpecifier ? ModuleCode.DEFAULT : null;
      to.scopes.declare(local, Binding.IMPORT);
      imports.put(local, new Imported(from, name, to.span(specifier)));
    }
  }

  private void addExports(ExportNamedDeclaration node) {
    Node declaration = node.declaration();
    if (declaration != null) {
      statements.add(to.statements.of(declaration));
      forEachName(declaration, name -> locals.put(name, name));
    }
    Literal source = node.source();
    Request from = source == null ? null : request(source, node.attributes());
    for (ExportSpecifier specifier : node.specifiers()) {
      JsString exported = to.expressions.writtenKey(specifier.exported());
      JsString local = to.expressions.writtenKey(specifier.local());
      if (from == null) {
        locals.put(exported, local);
      } else {
        indirect.put(exported, new Imported(from, local, to.span(specifier)));
      }
    }
  }

  /**
   * What has no name of its own is held by a variable called {@code default}, which no code can
   * name.
   */
  private void addDefault(Node node) {
    locals.put(ModuleCode.DEFAULT, ModuleCode.DEFAULT);
    if (node instanceof FunctionDeclaration function) {
      FunctionCode code =
          new Functions(to, function, ModuleCode.DEFAULT)
              .code(node.start(), FunctionCode.Kind.ORDINARY);
      statements.add(to.scopes.declareFunction(code, /* strict= */ true));
    } else if (node instanceof ClassDeclaration definition && definition.id() != null) {
      statements.add(to.statements.of(node));
    } else {
      Expr value =
          node instanceof ClassDeclaration definition
              ? new ClassLiteral(new Classes(to, definition).code())
              : to.expressions.of(node);
      to.scopes.declare(ModuleCode.DEFAULT, Binding.LET);
      statements.add(new Simple.Initialize(to.name(to.span(node), ModuleCode.DEFAULT), value));
    }
    if (node instanceof FunctionDeclaration || node instanceof ClassDeclaration) {
      forEachName(node, name -> locals.put(ModuleCode.DEFAULT, name));
    }
  }

  private Request request(Literal source, List<ImportAttribute> attributes) {
    Map<String, String> given = new LinkedHashMap<>();
    for (ImportAttribute attribute : attributes) {
      given.put(
          to.expressions.writtenKey(attribute.key()).value(),
          ((JsString) attribute.value().value()).value());
    }
    Request request = new Request(((JsString) source.value()).value(), given);
    requests.add(request);
    return request;
  }

  /** Visits the names that a declaration, or a part of its patterns, declares. */
  private static void forEachName(@Nullable Node node, Consumer<JsString> action) {
    if (node instanceof Identifier name) {
      action.accept(JsValue.of(name.name()));
    } else if (node instanceof FunctionNode function) {
      forEachName(function.id(), action);
    } else if (node instanceof ClassNode definition) {
      forEachName(definition.id(), action);
    } else if (node instanceof VariableDeclarator declarator) {
      forEachName(declarator.id(), action);
    } else if (node instanceof AssignmentPattern defaulted) {
      forEachName(defaulted.left(), action);
    } else if (node instanceof Property property) {
      forEachName(property.value(), action);
    } else if (node != null) {
      node.forEachChild(child -> forEachName(child, action));
    }
  }
}
