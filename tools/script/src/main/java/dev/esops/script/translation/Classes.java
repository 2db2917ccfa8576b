package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.classes.ClassCode;
import dev.esops.script.classes.ClassMember;
import dev.esops.script.classes.ClassMember.Kind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Named;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.ClassLiteral;
import dev.esops.script.expression.Definition;
import dev.esops.script.expression.Name;
import dev.esops.script.statement.Simple;
import dev.esops.syntax.tree.ClassElement;
import dev.esops.syntax.tree.ClassNode;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.MethodDefinition;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.syntax.tree.PropertyDefinition;
import dev.esops.syntax.tree.StaticBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates one class, all of which is strict code. */
final class Classes {
  private final Translator to;
  private final ClassNode node;
  private final List<ClassMember> members = new ArrayList<>();
  private @Nullable FunctionCode constructor;

  Classes(Translator to, ClassNode node) {
    this.to = to;
    this.node = node;
  }

  Statement declaration() {
    ClassCode code = code();
    JsString name = Objects.requireNonNull(code.name());
    to.scopes.declare(name, Binding.LET);
    return new Simple.Initialize(to.name(code.span(), name), new ClassLiteral(code));
  }

  ClassCode code() {
    Surroundings outer = to.surroundings;
    to.surroundings = outer.madeStrict();
    Identifier id = node.id();
    JsString name = id == null ? null : JsValue.of(id.name());
    to.scopes.open(Declarations.Kind.BLOCK);
    if (name != null) {
      to.scopes.declare(name, Binding.CONST);
    }
    Expr heritage = to.expressions.orNull(node.superClass());
    to.scopes.open(Declarations.Kind.BLOCK);
    node.body().body().forEach(this::add);
    FunctionCode code =
        constructor != null
            ? constructor
            : new Functions.Opened(to, FunctionCode.Kind.BASE_CONSTRUCTOR)
                .close(to.span(node), null, Parameters.NONE, List.of());
    code.suggestName(name);
    for (ClassMember member : members) {
      if (member.code() != null) {
        member.code().suggestName(member.written());
      }
    }
    Layout hidden = to.closeScope();
    Layout ownName = to.closeScope();
    to.surroundings = outer;
    return new ClassCode(
        to.span(node), name, ownName, heritage, hidden, code, constructor != null, members);
  }

  private void add(ClassElement element) {
    to.payForNode();
    if (element instanceof MethodDefinition method) {
      addMethod(method);
    } else if (element instanceof PropertyDefinition field) {
      Expression value = field.value();
      add(Kind.FIELD, field.isStatic(), field.key(), field.computed(), () -> initializer(value));
    } else {
      Functions.Opened block = new Functions.Opened(to, FunctionCode.Kind.STATIC_BLOCK);
      List<Statement> body = to.statements.all(((StaticBlock) element).body());
      FunctionCode code =
          block.close(to.span(afterStatic(element), element.end()), null, Parameters.NONE, body);
      members.add(new ClassMember(Kind.STATIC_BLOCK, true, null, null, code));
    }
  }

  private void addMethod(MethodDefinition method) {
    int start = method.isStatic() ? afterStatic(method) : method.start();
    Functions function = new Functions(to, method.value());
    if (method.kind() == MethodDefinition.Kind.CONSTRUCTOR) {
      constructor =
          function.code(
              start,
              node.superClass() != null
                  ? FunctionCode.Kind.DERIVED_CONSTRUCTOR
                  : FunctionCode.Kind.BASE_CONSTRUCTOR);
      return;
    }
    Kind kind =
        switch (method.kind()) {
          case GET -> Kind.GETTER;
          case SET -> Kind.SETTER;
          default -> Kind.METHOD;
        };
    add(
        kind,
        method.isStatic(),
        method.key(),
        method.computed(),
        () -> function.code(start, FunctionCode.Kind.METHOD));
  }

  /** The key is translated before the code. */
  private void add(
      Kind kind,
      boolean isStatic,
      Expression key,
      boolean computed,
      Supplier<@Nullable FunctionCode> code) {
    if (key instanceof PrivateIdentifier written) {
      Name hidden = to.name(written);
      members.add(new ClassMember(kind, isStatic, null, hidden.untraced(), code.get()));
      to.scopes.declare(hidden.identifier(), Binding.CONST);
    } else {
      Definition.Key name = to.expressions.key(key, computed);
      members.add(new ClassMember(kind, isStatic, name.written(), name.computed(), code.get()));
    }
  }

  /** A field's value, as a function whose argument is the name for an anonymous function. */
  private @Nullable FunctionCode initializer(@Nullable Expression written) {
    if (written == null) {
      return null;
    }
    Functions.Opened function = new Functions.Opened(to, FunctionCode.Kind.FIELD);
    Name name = to.hiddenVariable(0, Binding.PARAMETER, written.start());
    Expr value = to.expressions.of(written);
    return function.close(
        to.span(written),
        null,
        new Parameters(List.of(name.identifier()), 0, false, true, false),
        List.of(
            new Simple.Return(
                value.isAnonymousFunction() ? new Named(value, name.untraced()) : value)));
  }

  private int afterStatic(Node element) {
    return to.tokens.from(element.start() + 1);
  }
}
