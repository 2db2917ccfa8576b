package dev.esops.script.compile;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.FirstDeclarations;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.ScriptFunction;
import dev.esops.script.eval.ShortEntry;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Traverser;
import dev.esops.script.eval.WholeRun;
import dev.esops.script.statement.Loop;
import dev.esops.spi.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.LimitExceededException;

/**
 * The generation of one method: a script, a function or a loop. Its parts reach each other here.
 */
final class Unit {
  final Edition edition;
  final Assembler out;
  final Variables variables;
  final Findings findings;
  final Cells cells;
  final NamedReads names = new NamedReads(this);
  final Expressions expressions = new Expressions(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Concatenations concatenations = new Concatenations(this);
  final Conditions conditions = new Conditions(this);
  final Properties properties = new Properties(this);
  final Invocations invocations = new Invocations(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Shapes shapes = new Shapes(this);
  final Jumps jumps = new Jumps(this);

  /** What is known only after an attempt, and changes the next. */
  static final class Findings {
    final Set<Layout> inHeap = new HashSet<>();
    final Set<Integer> globals = new LinkedHashSet<>();

    /** Whether a node that may use any variable is evaluated as it is. */
    boolean runsNodes;

    int size() {
      return inHeap.size() + globals.size() + (runsNodes ? 1 : 0);
    }
  }

  private Unit(Edition edition, Assembler out, Findings findings) {
    this.findings = findings;
    this.edition = edition;
    this.out = out;
    this.cells = new Cells(this, findings.globals);
    this.variables = new Variables(this, findings.inHeap);
  }

  static @Nullable Node ofProgram(Edition edition, Node body) {
    return generate(
        edition,
        Node.class,
        "value",
        unit -> {
          unit.variables.startIn(unit.out.parameter(1));
          unit.jumps.leave(unit.expressions.value(body));
        });
  }

  static @Nullable WholeRun ofWholeRun(
      Edition edition, Node body, @Nullable FirstDeclarations first, boolean hasFunctions) {
    return generate(
        edition,
        WholeRun.class,
        "evaluate",
        unit -> {
          Assembler out = unit.out;
          Local top = out.call(Program.class, "newTop", out.parameter(1), out.parameter(2));
          out.set(out.parameter(0), out.inline(Program.class, "begin", top));
          unit.variables.startIn(first == null ? top : unit.cells.declare(first, top));
          if (!hasFunctions && !unit.findings.runsNodes) {
            unit.cells.keepCopies();
          } else {
            unit.cells.takeAll();
          }
          new Results(unit, out.parameter(3)).give(body);
        });
  }

  static @Nullable Entry ofFunction(Edition edition, FunctionCode code, Node body) {
    if (ShortEntry.suits(code)) {
      return generate(edition, ShortEntry.class, "runWithFew", unit -> unit.withFew(code, body));
    }
    return generate(
        edition,
        Entry.class,
        "run",
        unit -> {
          Assembler out = unit.out;
          Local arguments = out.parameter(3);
          unit.variables.startIn(out.inline(ScriptFunction.class, "scope", out.parameter(1)));
          unit.variables.startCall(
              code,
              out.parameter(1),
              out.parameter(2),
              arguments,
              position -> Value.in(out.call(Entry.class, "at", arguments, position)));
          unit.jumps.leave(unit.expressions.value(body));
        });
  }

  static @Nullable Traverser ofCallback(
      Edition edition, FunctionCode code, Node body, boolean hasTotal) {
    return generate(
        edition, Traverser.class, "run", unit -> Callbacks.loop(unit, code, body, hasTotal));
  }

  static @Nullable Statement ofLoop(Edition edition, Loop loop, boolean valued) {
    if (valued && !edition.supports(Feature.UNDEFINED_COMPLETIONS)) {
      return null;
    }
    return generate(
        edition,
        Statement.class,
        "execute",
        unit -> {
          unit.variables.startIn(unit.out.parameter(1));
          unit.statements.completion = valued ? unit.out.parameter(2) : null;
          unit.loops.rest(loop);
          unit.out.give(Assembler.NULL);
        });
  }

  private void withFew(FunctionCode code, Node body) {
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < code.parameterCount(); i++) {
      arguments.add(new Value(out.parameter(3 + 2 * i), out.parameter(4 + 2 * i), true));
    }
    variables.startIn(out.inline(ScriptFunction.class, "scope", out.parameter(1)));
    variables.startCall(
        code,
        out.parameter(1),
        out.parameter(2),
        out.array(JsValue.class, arguments),
        arguments::get);
    jumps.leave(expressions.value(body));
  }

  /** Null if the code is too large for the JVM to compile, or classes cannot be defined here. */
  private static <T> @Nullable T generate(
      Edition edition, Class<T> type, String method, Consumer<Unit> body) {
    Findings findings = new Findings();
    try {
      while (true) {
        int known = findings.size();
        Assembler out = new Assembler(type, method);
        body.accept(new Unit(edition, out, findings));
        if (findings.size() == known) {
          return type.cast(out.finish());
        }
      }
    } catch (Assembler.TooLarge
        | LimitExceededException
        | StackOverflowError
        | UnsupportedOperationException
        | SecurityException refused) {
      return null;
    }
  }
}
