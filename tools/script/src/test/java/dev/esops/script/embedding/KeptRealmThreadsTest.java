package dev.esops.script.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.JsException;
import dev.esops.JsFunction;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class KeptRealmThreadsTest {
  private static final Edition JS = Edition.of("es2025");
  private static final Script BUMP = Script.compile(JS, "++n");

  private final Operations kept = JS.withNewRealm();
  private final JsFunction bump = (JsFunction) Script.compile(JS, "var n = 0; () => ++n").run(kept);

  private static <T> T elsewhere(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start()).join();
  }

  /** Each way to run code in the realm. */
  private List<Function<JsFunction, JsValue>> calls() {
    Operations begun = kept.begin();
    return List.of(
        function -> Script.compile(JS, "f()").run(kept, Map.of("f", function)),
        function -> Script.compile(JS, "f()").run(begun, Map.of("f", function)),
        function -> function.call(kept, JsValue.UNDEFINED),
        function -> function.call(begun, JsValue.UNDEFINED),
        function -> function.call(JS, JsValue.UNDEFINED));
  }

  @Test
  void aSecondThreadIsRefusedAndTheFirstGoesOn() {
    List<Function<JsFunction, JsValue>> second = calls();
    JsFunction intrude =
        JsFunction.of(
            "intrude",
            (ops, self, none) -> {
              for (Function<JsFunction, JsValue> call : second) {
                Throwable refusal =
                    assertThrows(CompletionException.class, () -> elsewhere(() -> call.apply(bump)))
                        .getCause();
                String message =
                    assertInstanceOf(IllegalStateException.class, refusal).getMessage();
                assertTrue(
                    String.valueOf(message).contains(Thread.currentThread().getName()), message);
              }
              return null;
            });
    JsFunction busy =
        (JsFunction)
            Script.compile(JS, "(f => () => { f(); return n })(intrude)")
                .run(kept, Map.of("intrude", intrude));
    for (Function<JsFunction, JsValue> first : calls()) {
      assertEquals(JsValue.of(0), first.apply(busy));
    }
  }

  @Test
  void itCanBeHandedOnEvenAfterAFailure() {
    assertEquals(JsValue.of(1), elsewhere(() -> BUMP.run(kept)));
    assertThrows(JsException.class, () -> Script.compile(JS, "null.x").run(kept));
    assertEquals(JsValue.of(2), elsewhere(() -> BUMP.run(kept)));
    assertEquals(JsValue.of(3), BUMP.run(kept));
  }

  @Test
  void itsOwnThreadMayComeBackIntoIt() {
    JsFunction again = JsFunction.of("again", (ops, self, none) -> BUMP.run(kept));
    assertEquals(
        JsValue.of(2), Script.compile(JS, "again(); ++n").run(kept, Map.of("again", again)));
  }

  @Test
  void anEvaluationThatResumesOnAnotherThreadMayUseIt() {
    CompletableFuture<Integer> later = new CompletableFuture<>();
    CompletableFuture<@Nullable Object> result =
        Script.compile(JS, "bump(); later.then(k => k + bump())")
            .evaluateAsync(Map.of("bump", bump, "later", later), task -> new Thread(task).start());
    later.complete(10);
    assertEquals(12.0, result.join());
  }
}
