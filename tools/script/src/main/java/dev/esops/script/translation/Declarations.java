package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.statement.BlockFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one scope declares, while its code is being translated. */
final class Declarations {
  /** The kinds of scope. */
  enum Kind {
    BLOCK,
    /** A {@code with}, or another scope whose names are an object's properties. */
    OBJECT,
    FUNCTION,
    ARROW,
    /** A function's body, or one parameter, where that has variables of its own. */
    BODY,
    /** The argument of {@code eval}, which keeps its variables only if it is strict. */
    EVAL,
    SCRIPT,
    MODULE;

    boolean takesVariables() {
      return this != BLOCK && this != OBJECT;
    }
  }

  final @Nullable Declarations outer;
  final Kind kind;

  /** Where this scope's identifiers start, in the list of those not yet resolved. */
  final int firstUse;

  Map<JsString, Binding> names = Map.of();

  /** Where each {@code var} and function is declared. A function's offset is negated. */
  Map<JsString, Integer> declaredAt = Map.of();

  List<FunctionCode> functions = List.of();

  /** Functions of inner blocks, which become variables if no scope on the way objects. */
  List<BlockFunction> rising = List.of();

  /** Functions of this block, which start to rise when it ends. */
  List<BlockFunction> own = List.of();

  boolean captured;
  boolean seenByEval;
  boolean usesArguments;

  /** Whether a function may use {@code super} or {@code new.target}. */
  boolean seesItsCall;

  boolean growsByEval;

  Declarations(@Nullable Declarations outer, Kind kind, int firstUse) {
    this.outer = outer;
    this.kind = kind;
    this.firstUse = firstUse;
  }

  void put(JsString name, Binding binding) {
    if (names.isEmpty()) {
      names = new LinkedHashMap<>();
    }
    names.put(name, binding);
  }

  void hoists(JsString name, int offset) {
    if (declaredAt.isEmpty()) {
      declaredAt = new HashMap<>();
    }
    declaredAt.put(name, offset);
  }

  boolean isParameter(JsString name) {
    return (kind == Kind.BODY && outer != null)
        ? outer.names.get(name) == Binding.LATE_PARAMETER
        : names.get(name) == Binding.PARAMETER;
  }

  boolean isLexical(JsString name) {
    Binding binding = names.get(name);
    return binding != null && binding.isLexical();
  }

  /** Most scopes have nothing in most lists, so each starts as the shared empty one. */
  static <T> List<T> adding(List<T> list, T item) {
    List<T> growing = list.isEmpty() ? new ArrayList<>() : list;
    growing.add(item);
    return growing;
  }
}
