package dev.esops.script.compile;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.script.eval.Entry;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.WholeRun;
import dev.esops.script.statement.Loop;
import dev.esops.spi.Feature;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The generation of one method: a script, a function or a loop. Its parts reach each other here.
 */
final class Unit {
  final Edition edition;
  final Assembler out;
  final Variables variables;
  final Lookups lookups;
  final Expressions expressions = new Expressions(this);
  final Arithmetic arithmetic = new Arithmetic(this);
  final Conditions conditions = new Conditions(this);
  final Properties properties = new Properties(this);
  final Invocations invocations = new Invocations(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Shapes shapes = new Shapes(this);
  final Jumps jumps = new Jumps(this);

  private Unit(Edition edition, Assembler out, Set<Layout> inHeap, Set<String> repeated) {
    this.lookups = new Lookups(out, repeated);
    this.edition = edition;
    this.out = out;
    this.variables = new Variables(this, inHeap);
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

  static @Nullable WholeRun ofWholeRun(Edition edition, Program program, Node body) {
    return generate(
        edition,
        WholeRun.class,
        "evaluate",
        unit -> {
          Assembler out = unit.out;
          out.set(out.parameter(0), out.inline(Operations.class, "begin"));
          unit.variables.startIn(
              out.inline(Program.class, "start", program, out.parameter(1), out.parameter(2)));
          out.give(
              out.inline(Program.class, "finish", unit.expressions.value(body), out.parameter(3)));
        });
  }

  static @Nullable Entry ofFunction(Edition edition, FunctionCode code, Node body) {
    return generate(
        edition,
        Entry.class,
        "run",
        unit -> {
          unit.variables.startCall(
              code, unit.out.parameter(1), unit.out.parameter(2), unit.out.parameter(3));
          unit.jumps.leave(unit.expressions.value(body));
        });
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

  /** Null if the code is too large for the JVM to compile, or classes cannot be defined here. */
  private static <T> @Nullable T generate(
      Edition edition, Class<T> type, String method, Consumer<Unit> body) {
    // Which scopes must be objects, and which names recur, is known only after an attempt.
    Set<String> repeated = new LinkedHashSet<>();
    Set<Layout> inHeap = new HashSet<>();
    try {
      while (true) {
        int known = inHeap.size() + repeated.size();
        Assembler out = new Assembler(type, method);
        body.accept(new Unit(edition, out, inHeap, repeated));
        if (inHeap.size() + repeated.size() == known) {
          return type.cast(out.finish());
        }
      }
    } catch (Assembler.TooLarge
        | StackOverflowError
        | UnsupportedOperationException
        | SecurityException refused) {
      return null;
    }
  }
}
