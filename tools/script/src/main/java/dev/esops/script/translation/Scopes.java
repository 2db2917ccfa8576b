package dev.esops.script.translation;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.common.library.generator.FunctionKind;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.GrammarReasons;
import dev.esops.script.eval.Hoisted;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Names;
import dev.esops.script.eval.Statement;
import dev.esops.script.expression.Name;
import dev.esops.script.statement.BlockFunction;
import dev.esops.script.statement.Simple;
import dev.esops.script.translation.Declarations.Kind;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers what each scope declares, and ties each identifier to its scope. */
final class Scopes {
  private final Edition edition;
  private final Budget budget;
  private final List<Name> unresolved = new ArrayList<>();
  private Declarations current;
  private Hoisted hoisted = Hoisted.NONE;
  private List<JsString> notCaught = List.of();

  /** A number for each global name. The variables that are hoisted come first, in their order. */
  private final Map<JsString, Integer> globals = new HashMap<>();

  /** False for text that runs under another script's numbers. */
  boolean numbersGlobals = true;

  Scopes(Edition edition, Budget budget, Kind outermost) {
    this.edition = edition;
    this.budget = budget;
    this.current = new Declarations(null, outermost, 0);
  }

  /** Once the outermost scope is closed, the identifiers that nothing in the text declares. */
  List<Name> unresolved() {
    return unresolved;
  }

  /** Once the outermost scope is closed, what it adds to the scope it runs in. */
  Hoisted hoisted() {
    return hoisted;
  }

  void open(Kind kind) {
    if (kind.takesVariables() && kind != Kind.BODY) {
      capture();
    }
    current = new Declarations(current, kind, unresolved.size());
  }

  boolean isInBlock() {
    return !current.kind.takesVariables();
  }

  void use(Name identifier) {
    unresolved.add(identifier);
    if (identifier.identifier().equals(Names.ARGUMENTS)) {
      useArguments();
    }
  }

  /** How many identifiers are not yet resolved. */
  int uses() {
    return unresolved.size();
  }

  /**
   * Notes that a loop has ended, in which are the identifiers after the first {@code uses}. Call it
   * before the scope of the loop's head is closed.
   */
  void endsLoop(Span loop, int uses, @Nullable Binding head) {
    List<Name> inside = unresolved.subList(uses, unresolved.size());
    if (inside.stream().noneMatch(Name::isInInnerFunction)) {
      return;
    }
    Set<JsString> assigned =
        inside.stream()
            .filter(Name::isAssignedInPlace)
            .map(Name::identifier)
            .collect(Collectors.toSet());
    for (Name name : inside) {
      if (head != null && head != Binding.VAR && current.isLexical(name.identifier())) {
        name.leavesLoop(loop, GrammarReasons.Use.ONE_FOR_EACH_TURN);
      } else if (head == Binding.VAR && name.identifier().equals(inside.get(0).identifier())) {
        name.leavesLoop(loop, GrammarReasons.Use.SHARED_BY_TURNS);
      } else if (assigned.contains(name.identifier())) {
        name.leavesLoop(loop, GrammarReasons.Use.DECLARED_OUTSIDE_LOOP);
      }
    }
  }

  /**
   * Notes the {@code var} of a {@code for}-{@code of}, which a {@code catch} around eval may
   * refuse.
   */
  void mustNotBeCaught(JsString name) {
    if (variableScope().kind == Kind.EVAL) {
      notCaught = Declarations.adding(notCaught, name);
    }
  }

  /** Notes a use of {@code super} or {@code new.target}. */
  void useCall() {
    Declarations function = owner();
    if (function != null) {
      function.seesItsCall = true;
    }
  }

  boolean seesItsCall() {
    return current.seesItsCall;
  }

  /** Notes a call that may be a direct {@code eval}, which can see and add to these scopes. */
  void mayEval(boolean likelyToDeclare) {
    capture();
    useArguments();
    if (edition.supports(Feature.SUPER) || edition.supports(Feature.NEW_TARGET)) {
      useCall();
    }
    for (Declarations seen = current; seen != null && !seen.seenByEval; seen = seen.outer) {
      seen.seenByEval = true;
    }
    variableScope().growsByEval |= likelyToDeclare;
  }

  /** Declares a name in the innermost scope. */
  void declare(JsString name, Binding binding) {
    current.put(name, binding);
  }

  void declareVariable(JsString name, int offset) {
    Declarations scope = variableScope();
    if (!scope.names.containsKey(name)) {
      budget.allocate(Budget.OBJECT_BYTES);
      scope.put(name, Binding.VAR);
      scope.hoists(name, offset);
    }
  }

  /** Declares a function, and gives what to do when its place is reached. */
  Statement declareFunction(FunctionCode code, boolean strict) {
    JsString name = code.declaredName();
    current.functions = Declarations.adding(current.functions, code);
    if (!isInBlock()) {
      declareVariable(name, code.span().start());
      current.hoists(name, -code.span().start());
      return Simple.EMPTY;
    }
    declare(name, Binding.BLOCK_FUNCTION);
    BlockFunction place = new BlockFunction(name);
    if (!strict && code.functionKind() == FunctionKind.PLAIN) {
      current.own = Declarations.adding(current.own, place);
    }
    return place;
  }

  /** Ends the innermost scope. {@code strict} is that of its code. */
  Layout close(boolean strict) {
    Declarations scope = current;
    current = scope.outer != null ? scope.outer : scope;
    Layout layout =
        switch (scope.kind) {
          case BLOCK, OBJECT -> closeBlock(scope);
          case FUNCTION, ARROW -> closeFunction(scope);
          case BODY -> closeBody(scope);
          case EVAL -> strict ? layoutOf(scope, true) : closeProgram(scope);
          case SCRIPT -> closeProgram(scope);
          case MODULE -> closeModule(scope);
        };
    resolve(scope, layout);
    for (int slot = 0; scope.seenByEval && slot < layout.size(); slot++) {
      layout.share(slot);
    }
    return layout;
  }

  private Layout closeBlock(Declarations scope) {
    budget.spend(scope.rising.size());
    for (BlockFunction function : scope.rising) {
      if (!scope.isLexical(function.name())) {
        current.rising = Declarations.adding(current.rising, function);
      }
    }
    for (BlockFunction function : scope.own) {
      current.rising = Declarations.adding(current.rising, function);
    }
    return scope.kind == Kind.OBJECT ? Layout.EMPTY : layoutOf(scope, false);
  }

  /**
   * With no name it would not be made, so one that {@code eval} may add to is given a hidden one.
   */
  private Layout closeBody(Declarations scope) {
    if (scope.growsByEval) {
      scope.put(JsValue.of(""), Binding.VAR);
    }
    return closeFunction(scope);
  }

  /** A module has a scope even if it declares nothing, so it is given a hidden name. */
  private static Layout closeModule(Declarations scope) {
    scope.put(JsValue.of(""), Binding.VAR);
    return layoutOf(scope, true);
  }

  private Layout closeFunction(Declarations scope) {
    for (BlockFunction function : scope.rising) {
      boolean stays =
          function.name().equals(Names.ARGUMENTS)
              && scope.kind != Kind.ARROW
              && edition.supports(Feature.UNHOISTED_ARGUMENTS);
      if (!stays && !scope.isLexical(function.name()) && !scope.isParameter(function.name())) {
        scope.put(function.name(), Binding.VAR);
        function.hoist();
      }
    }
    if (scope.usesArguments
        && scope.names.getOrDefault(Names.ARGUMENTS, Binding.VAR) == Binding.VAR) {
      scope.put(Names.ARGUMENTS, Binding.ARGUMENTS);
    }
    return layoutOf(scope, true);
  }

  private Layout closeProgram(Declarations scope) {
    if (scope.names.isEmpty() && scope.rising.isEmpty()) {
      return Layout.EMPTY;
    }
    List<JsString> variables = new ArrayList<>();
    for (JsString name : scope.names.keySet()) {
      if (!scope.isLexical(name)) {
        globals.put(name, variables.size());
        variables.add(name);
      }
    }
    List<JsString> blockFunctions = new ArrayList<>();
    for (BlockFunction function : scope.rising) {
      if (!scope.isLexical(function.name()) && edition.supports(Feature.GLOBAL_BLOCK_FUNCTIONS)) {
        scope.put(function.name(), Binding.VAR);
        blockFunctions.add(function.name());
        function.hoist();
      }
    }
    hoisted = new Hoisted(variables, scope.functions, blockFunctions, notCaught);
    scope.functions = List.of();
    return layoutOf(scope, false);
  }

  private static Layout layoutOf(Declarations scope, boolean withVariables) {
    Map<JsString, Binding> kept = new LinkedHashMap<>(scope.names);
    if (!withVariables) {
      kept.values().removeAll(Set.of(Binding.VAR));
    }
    return kept.isEmpty() && !withVariables
        ? Layout.EMPTY
        : new Layout(kept, scope.functions, scope.captured, scope.kind == Kind.BODY);
  }

  private void resolve(Declarations scope, Layout layout) {
    boolean isCall = scope.kind == Kind.FUNCTION || scope.kind == Kind.ARROW;
    boolean outermost = scope.kind == Kind.SCRIPT || scope.kind == Kind.MODULE;
    boolean byName = scope.kind == Kind.OBJECT || outermost;
    if (unresolved.isEmpty() || (layout.isEmpty() && !isCall && !byName)) {
      return;
    }
    budget.spend(unresolved.size() - (long) scope.firstUse);
    int kept = scope.firstUse;
    for (int i = scope.firstUse; i < unresolved.size(); i++) {
      Name identifier = unresolved.get(i);
      int slot = layout.slotOf(identifier.identifier());
      int declaredAt = scope.declaredAt.getOrDefault(identifier.identifier(), 0);
      if (identifier.span.start() < Math.abs(declaredAt)) {
        identifier.precedes(GrammarReasons.Use.above(declaredAt < 0, scope.kind == Kind.SCRIPT));
      }
      if (slot < 0 && outermost) {
        numberGlobal(identifier);
      }
      if (slot < 0 && (byName || scope.growsByEval)) {
        identifier.searchFromHere();
      }
      if (slot >= 0) {
        identifier.foundIn(layout, slot);
      } else if (!byName || !scope.names.containsKey(identifier.identifier())) {
        identifier.notFound();
        if (isCall) {
          identifier.leavesFunction(scope.seenByEval && !edition.supports(Feature.INDIRECT_EVAL));
        }
        unresolved.set(kept++, identifier);
      }
    }
    unresolved.subList(kept, unresolved.size()).clear();
  }

  private void numberGlobal(Name identifier) {
    globals.putIfAbsent(identifier.identifier(), globals.size());
    int number = numbersGlobals ? Objects.requireNonNull(globals.get(identifier.identifier())) : -1;
    identifier.reachesTop(number, number >= 0 && number < hoisted.variables().size());
  }

  private void useArguments() {
    Declarations function = owner();
    if (function != null) {
      function.usesArguments = true;
    }
  }

  /** The nearest function that is no arrow. */
  private @Nullable Declarations owner() {
    Declarations scope = current;
    while (scope != null && scope.kind != Kind.FUNCTION) {
      scope = scope.outer;
    }
    return scope;
  }

  private void capture() {
    for (Declarations scope = current; scope != null && !scope.captured; scope = scope.outer) {
      scope.captured = true;
    }
  }

  private Declarations variableScope() {
    Declarations scope = current;
    while (!scope.kind.takesVariables()) {
      budget.spend(1);
      scope = Objects.requireNonNull(scope.outer);
    }
    return scope;
  }
}
