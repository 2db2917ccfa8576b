package dev.esops.script.algorithms;

import static java.util.stream.Collectors.joining;

import dev.esops.Arguments;
import dev.esops.Edition;
import dev.esops.Explanation;
import dev.esops.JsFunction;
import dev.esops.Operations;
import dev.esops.Outcome;
import dev.esops.script.Script;
import dev.esops.trace.Call;
import dev.esops.trace.Step;
import dev.esops.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One line of a {@link Table}: what to run, how it ends, and the path that it takes. */
record Row(String source, String outcome, String path) {
  static Row parse(String line) {
    int arrow = line.indexOf(" → ");
    int at = line.lastIndexOf(" @ ");
    return new Row(
        line.substring(0, arrow).strip(),
        line.substring(arrow + 3, at).strip(),
        line.substring(at + 3));
  }

  /** The labels of the steps that a call ran, without the tests that failed. */
  static List<String> stepsTaken(Call call) {
    return call.steps().stream().filter(step -> !step.isFailedTest()).map(Step::label).toList();
  }

  /** Calls as a table writes them. */
  static String pathOf(List<Call> calls) {
    return calls.stream()
        .map(call -> call.clause().number() + "[" + String.join(" ", stepsTaken(call)) + "]")
        .collect(joining(" "));
  }

  /** The calls of the clauses that this row's path names. */
  List<Call> callsIn(Trace trace) {
    return trace.allCalls().stream()
        .filter(call -> (" " + path).contains(" " + call.clause().number() + "["))
        .toList();
  }

  Explanation<Object> traced(Script prelude) {
    Operations realm = prelude.edition().withNewRealm();
    return realm.explain(prepare(prelude, realm));
  }

  Outcome<Object> untraced(Script prelude) {
    Operations realm = prelude.edition().withNewRealm();
    Function<Operations, Object> work = prepare(prelude, realm);
    return Outcome.of(() -> work.apply(realm));
  }

  /** Runs all that is not to be traced, and gives the rest. */
  private Function<Operations, Object> prepare(Script prelude, Operations realm) {
    Edition edition = prelude.edition();
    prelude.run(realm);
    String[] parts = source.split(" ;; ", -1);
    if (parts.length > 1) {
      Script.compile(edition, parts[0]).run(realm);
    }
    String subject = parts[parts.length - 1];
    Script script = Script.compile(edition, subject);
    String name = subject.substring(0, Math.max(0, subject.indexOf('(')));
    AbstractOperations.Body operation = AbstractOperations.BY_NAME.get(name);
    if (operation == null) {
      return script::run;
    }
    List<Arguments> given = new ArrayList<>();
    script.run(
        realm, Map.of(name, JsFunction.of(name, (ops, self, arguments) -> given.add(arguments))));
    return ops -> operation.apply(ops, given.get(0));
  }
}
