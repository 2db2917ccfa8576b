package dev.esops.bench;

import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.bench.scripts.Engine;
import dev.esops.bench.scripts.Program;
import dev.esops.bench.scripts.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Timing means nothing unless the contenders give the same answers. */
final class Agreement {
  private Agreement() {}

  /**
   * The contenders that take part in {@code workload}, once all their answers are seen to match.
   */
  static List<String> check(Workload workload, List<String> names) {
    List<String> entrants = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (String name : names) {
      Contender contender = Contender.named(name);
      if (!contender.supports(workload)) {
        continue;
      }
      entrants.add(name);
      Inputs inputs = new Inputs(workload, contender);
      for (int i = 0; i < Inputs.SIZE; i++) {
        String answer = describe(contender, inputs.answer(workload, contender, i));
        if (expected.size() == i) {
          expected.add(answer);
        } else if (!answer.equals(expected.get(i))) {
          throw disagreement(workload.title, i, name, answer, entrants.get(0), expected.get(i));
        }
      }
    }
    return entrants;
  }

  /** Throws unless the engines all give the same answers to every script. */
  static void check(List<Task> tasks, int inputs, List<String> names) {
    Map<Task, List<String>> expected = new HashMap<>();
    for (String name : withWitness(names)) {
      Engine engine = Engine.named(name);
      for (Task task : tasks) {
        Engine.Prepared script = engine.prepare(task.source(), task.inputs(inputs));
        List<String> answers =
            IntStream.range(0, inputs).mapToObj(i -> engine.describe(script.evaluate(i))).toList();
        if (Set.copyOf(answers).size() == 1) {
          throw new IllegalStateException(task.name() + " always gives " + answers.get(0));
        }
        List<String> first = expected.computeIfAbsent(task, unused -> answers);
        for (int i = 0; i < inputs; i++) {
          if (!answers.get(i).equals(first.get(i))) {
            throw disagreement(task.name(), i, name, answers.get(i), names.get(0), first.get(i));
          }
        }
      }
    }
  }

  /** Throws unless the engines all run the program, and give the same answer. */
  static void check(Program program, List<String> names) {
    List<String> checked = withWitness(names);
    String expected = answer(program, checked.get(0));
    for (String name : checked.subList(1, checked.size())) {
      String answer = answer(program, name);
      if (!answer.equals(expected)) {
        throw disagreement(program.name(), 0, name, answer, checked.get(0), expected);
      }
    }
  }

  /** Throws unless the subject and Nashorn give the same answers, and more than one. */
  static void check(Group group, String row) {
    String rival = group.rivals.get(0);
    Engine.Prepared ours = group.call(row, Engine.SUBJECT);
    Engine.Prepared theirs = group.call(row, rival);
    Set<String> answers = new HashSet<>();
    for (int i = 0; i < group.inputs; i++) {
      String answer = String.valueOf(JsValue.fromJava(ours.evaluate(i)));
      String expected = String.valueOf(JsValue.fromJava(theirs.evaluate(i)));
      if (!answer.equals(expected)) {
        throw disagreement(row, i, Engine.SUBJECT, answer, rival, expected);
      }
      answers.add(answer);
    }
    if (answers.size() == 1) {
      throw new IllegalStateException(row + " always gives " + answers);
    }
  }

  private static String answer(Program program, String name) {
    try {
      Engine engine = Engine.named(name);
      return engine.describe(engine.load(program.setup(), program.check()).get());
    } catch (RuntimeException failure) {
      throw new IllegalStateException(program.name() + " fails under " + name, failure);
    }
  }

  /** An engine that is timed alone is still held to another's answers. */
  private static List<String> withWitness(List<String> names) {
    return names.size() > 1 ? names : List.of(names.get(0), "rhino");
  }

  private static IllegalStateException disagreement(
      String row, int input, String name, String answer, String other, String expected) {
    return new IllegalStateException(
        "%s, input %d: %s gives %s, but %s gives %s"
            .formatted(row, input, name, answer, other, expected));
  }

  /** Numbers are printed by one hand, so that a contender's printing cannot hide its arithmetic. */
  private static String describe(Contender contender, @Nullable Object answer) {
    if (answer instanceof Number || answer instanceof JsNumber) {
      return "number " + JsValue.fromJava(answer);
    }
    return contender.describe(answer);
  }
}
