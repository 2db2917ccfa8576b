package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.FunctionCode.Kind;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Parameters;
import dev.esops.script.eval.Pauses;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.FunctionLiteral;
import dev.esops.script.expression.Name;
import dev.esops.script.expression.Suspension;
import dev.esops.script.pattern.Bind;
import dev.esops.script.pattern.Pattern;
import dev.esops.script.statement.Block;
import dev.esops.script.statement.Bodies;
import dev.esops.script.statement.FunctionBody;
import dev.esops.script.statement.Simple;
import dev.esops.spi.Feature;
import dev.esops.syntax.tree.ArrowFunctionExpression;
import dev.esops.syntax.tree.AssignmentPattern;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.RestElement;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates one function, in any of the ways it can be written. */
final class Functions {
  private final Translator to;
  private final FunctionNode node;
  private final @Nullable JsString ownName;
  private final Patterns patterns;

  /** What gives the arguments to the patterns, and then the body. */
  private final List<Statement> statements = new ArrayList<>();

  Functions(Translator to, FunctionNode node) {
    this(to, node, null);
  }

  /** For a declaration that has the name {@code otherwise} unless it gives one. */
  Functions(Translator to, FunctionNode node, @Nullable JsString otherwise) {
    Identifier id = node.id();
    this.to = to;
    this.node = node;
    this.ownName = id == null ? otherwise : JsValue.of(id.name());
    this.patterns = Patterns.declaring(to, Binding.PARAMETER);
  }

  Expr expression() {
    if (ownName == null) {
      return new FunctionLiteral(code(node.start(), Kind.ORDINARY), Layout.EMPTY);
    }
    to.scopes.open(to.scopeOfOneName());
    to.scopes.declare(ownName, Binding.OWN_NAME);
    FunctionCode code = code(node.start(), Kind.ORDINARY);
    return new FunctionLiteral(code, to.closeScope());
  }

  /** {@code start} is where its text starts, which for a method is before its name. */
  FunctionCode code(int start, Kind kind) {
    Opened function = new Opened(to, kind);
    to.pauses = Pauses.of(FunctionKind.of(node.async(), node.generator()));
    if (node.body() instanceof BlockStatement block) {
      to.statements.heedDirectives(block.body());
    }
    Parameters parameters = parameters();
    if (node.generator()) {
      statements.add(
          new Simple.Evaluate(new Suspension(to.span(node), Suspension.Kind.START, null)));
      if (to.has(Feature.CONSTRUCTIBLE_GENERATORS)) {
        to.scopes.useCall();
      }
    }
    if (parameters.haveExpressions()) {
      to.scopes.open(Declarations.Kind.BODY);
    }
    List<Statement> body =
        node.body() instanceof BlockStatement block
            ? to.statements.all(block.body())
            : List.of(new Simple.Return(to.expressions.of(node.body())));
    statements.addAll(parameters.haveExpressions() ? inOwnScope(body, kind) : body);
    return function.close(to.span(start, node.end()), ownName, parameters, statements);
  }

  /** Where an expression could see a later parameter too early, every one has a dead zone. */
  private Parameters parameters() {
    List<Pattern> items = new ArrayList<>(node.params().size());
    boolean endsInRest = false;
    for (Node parameter : node.params()) {
      items.add(patterns.parameter(parameter));
      endsInRest = parameter instanceof RestElement;
    }
    boolean late = patterns.hasExpressions;
    for (Name name : patterns.names) {
      to.scopes.declare(name.identifier(), late ? Binding.LATE_PARAMETER : Binding.PARAMETER);
    }
    List<JsString> names = new ArrayList<>();
    for (Pattern item : items) {
      if (!late && item instanceof Pattern.Declared plain) {
        names.add(plain.name());
      } else {
        Name argument = to.hiddenVariable(names.size(), Binding.PARAMETER, endOfParameters());
        statements.add(new Placed(argument.span, new Bind(item, argument.untraced())));
        names.add(argument.identifier());
      }
    }
    return new Parameters(names, length(), endsInRest, statements.isEmpty() && !endsInRest, late);
  }

  private int length() {
    List<? extends Node> all = node.params();
    int length = 0;
    while (length < all.size()
        && !(all.get(length) instanceof AssignmentPattern
            || all.get(length) instanceof RestElement)) {
      length++;
    }
    return length;
  }

  private int endOfParameters() {
    int last = to.tokens.before(node.body().start());
    return (node instanceof ArrowFunctionExpression ? to.tokens.before(last) : last) + 1;
  }

  /** Closures in the parameters must not see what the body declares. */
  private List<Statement> inOwnScope(List<Statement> body, Kind kind) {
    Layout layout = to.closeScope();
    if (layout.isEmpty()) {
      return body;
    }
    List<JsString> visible =
        new ArrayList<>(kind == Kind.ARROW ? List.of() : List.of(Names.ARGUMENTS));
    patterns.names.forEach(parameter -> visible.add(parameter.identifier()));
    List<Name> copied = new ArrayList<>();
    for (JsString name : visible) {
      if (layout.startsUndefined(name)) {
        copied.add(to.name(to.span(node.body()), name));
      }
    }
    return List.of(
        copied.isEmpty()
            ? new Block(body, layout)
            : new FunctionBody(layout, copied, new Block(body, Layout.EMPTY)));
  }

  /** Code that runs as a call, from its start until {@link #close}. Classes have some too. */
  static final class Opened {
    private final Translator to;
    private final Kind kind;
    private final Surroundings outer;
    private final @Nullable JumpTarget outerTargets;
    private final boolean outerMayReturn;
    private final Pauses outerPauses;

    Opened(Translator to, Kind kind) {
      this.to = to;
      this.kind = kind;
      this.outer = to.surroundings;
      this.outerTargets = to.jumpTargets;
      this.outerMayReturn = to.mayReturn;
      to.surroundings = outer.inside(kind);
      this.outerPauses = to.pauses;
      to.pauses = Pauses.NONE;
      to.jumpTargets = null;
      to.mayReturn = kind != Kind.STATIC_BLOCK;
      to.scopes.open(kind == Kind.ARROW ? Declarations.Kind.ARROW : Declarations.Kind.FUNCTION);
    }

    FunctionCode close(
        Span span, @Nullable JsString name, Parameters parameters, List<Statement> statements) {
      boolean strict = to.isStrict();
      boolean seesItsCall = to.scopes.seesItsCall();
      Code code = to.code(Bodies.ofFunction(statements));
      FunctionCode.Body body = new FunctionCode.Body(code, to.closeScope(), strict, seesItsCall);
      to.surroundings = outer;
      to.jumpTargets = outerTargets;
      to.mayReturn = outerMayReturn;
      to.pauses = outerPauses;
      return new FunctionCode(span, kind, name, parameters, body);
    }
  }
}
