package dev.esops.script.eval;

import dev.esops.ErrorType;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.spi.Feature;
import java.util.List;

/**
 * The declarations that a script, or {@code eval} code that is not strict, adds to a scope which
 * existed before it.
 *
 * @param blockFunctions the names of functions in blocks, which become variables where they can
 * @param notCaught the variables that no {@code catch} around the code may have named
 */
public record Hoisted(
    List<JsString> variables,
    List<FunctionCode> functions,
    List<JsString> blockFunctions,
    List<JsString> notCaught) {
  public static final Hoisted NONE = new Hoisted(List.of(), List.of(), List.of(), List.of());

  boolean isEmpty() {
    return variables.isEmpty() && blockFunctions.isEmpty();
  }

  /** Throws, having changed nothing, unless all can be declared from {@code scope}. */
  void check(Operations ops, Scope scope) {
    for (JsString name : variables) {
      if (scope.hidesVariable(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    for (JsString name : notCaught) {
      if (scope.isCaught(ops, name)) {
        throw Names.redeclared(ops, name);
      }
    }
    VariableScope target = scope.variableScope(ops);
    for (FunctionCode function : functions) {
      check(ops, target, function.declaredName(), true);
    }
    for (JsString name : variables) {
      check(ops, target, name, false);
    }
  }

  private static void check(Operations ops, VariableScope target, JsString name, boolean function) {
    if (!target.canDeclare(ops, name, function)) {
      throw ops.error(
          ErrorType.TYPE,
          "The global object does not allow " + Names.show(name) + " to be declared");
    }
  }

  private boolean isDeclared(Operations ops, JsString name) {
    ops.budget().spend(variables.size());
    return variables.contains(name);
  }

  void declare(Operations ops, Scope scope, boolean deletable) {
    VariableScope target = scope.variableScope(ops);
    for (FunctionCode code : functions) {
      JsString name = code.declaredName();
      target.declareFunction(ops, name, code.instantiate(ops, scope, name), deletable);
    }
    for (JsString name : blockFunctions) {
      boolean resets =
          target instanceof TopScope
              && ops.edition().supports(Feature.BLOCK_FUNCTIONS_RESET_GLOBALS)
              && !isDeclared(ops, name);
      if (scope.hidesVariable(ops, name) || !target.canDeclare(ops, name, resets)) {
        continue;
      }
      if (resets) {
        target.declareFunction(ops, name, JsValue.UNDEFINED, deletable);
      } else {
        target.declareVariable(ops, name, deletable);
      }
    }
    for (JsString name : variables) {
      target.declareVariable(ops, name, deletable);
    }
  }
}
