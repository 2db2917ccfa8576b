package dev.esops.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.UnaryOp;
import dev.esops.common.Library;
import dev.esops.common.LibraryRule;
import dev.esops.script.Script;
import dev.esops.script.SyntaxException;
import dev.esops.spi.Dialect;
import dev.esops.spi.EditionProvider;
import dev.esops.spi.Feature;
import dev.esops.trace.Call;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DerivedEditionTest {
  private static class Derived extends OwnEdition {
    private final String changes;

    Derived(String id, String baseId, String changes) {
      super(id, baseId, 2030);
      this.changes = changes;
    }

    @Override
    protected String textChanges() {
      return changes;
    }
  }

  private static final String MOVES =
      """
      7.2 -> 9.1
      clause IsLooselyEqual
        before 1  ~ take both values
      """;

  @Test
  void standsBesideThePublishedEditions() {
    Edition own = Edition.of(new Derived("own", "es2020", ""));
    assertEquals(Optional.empty(), own.base());
    assertTrue(own.provider().allowsShortcuts() && own.provider().allowsFastEvaluation());
    assertEquals(Edition.of("es2020").provider().capabilities(), own.provider().capabilities());
    assertEquals("es2026", Edition.newest().id());
    assertEquals(
        List.of("es2015", "es2015", "es2015", "es2", "es2026"),
        Stream.of("es6", "6", "2015", "1998", "ES17").map(name -> Edition.of(name).id()).toList());
  }

  @Test
  void aCallGoesStraightToTheAncestorThatHasTheMethod() {
    EditionProvider es2020 = Edition.of("es2020").provider();
    assertEquals("es2025", es2020.inherited(Operation.LOOSELY_EQUAL).id());
    assertEquals("es2023", es2020.inherited(Operation.TO_UINT8_CLAMP).id());
    assertEquals("es2022", es2020.inherited(UnaryOp.TYPEOF).id());
    assertEquals("es2021", es2020.inherited(Operation.TO_INDEX).id());
  }

  /** Ancestors are found by the names of methods, which nothing else ties to the capabilities. */
  @Test
  void everyAlgorithmAsksForItsAncestorByItsOwnName() throws ReflectiveOperationException {
    for (Class<?> part : EditionProvider.class.getInterfaces()) {
      for (Method method : part.getDeclaredMethods()) {
        if (method.isSynthetic()
            || List.of("unary", "binary", "clauseOf").contains(method.getName())) {
          continue;
        }
        Object asker =
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EditionProvider.class},
                (self, called, arguments) -> {
                  if (called.getName().equals("inherited")) {
                    throw new IllegalStateException(
                        ((Enum<?>) arguments[0]).name().replace("_", ""));
                  }
                  return InvocationHandler.invokeDefault(self, called, arguments);
                });
        Object[] blanks =
            Stream.of(method.getParameterTypes())
                .map(type -> type == boolean.class ? false : null)
                .toArray();
        Throwable asked =
            assertThrows(InvocationTargetException.class, () -> method.invoke(asker, blanks))
                .getCause();
        assertEquals(
            method.getName().replace("parseNumber", "toNumber").toUpperCase(Locale.ROOT),
            asked.getMessage());
      }
    }
  }

  @Test
  void aDialectFollowsItsRenumbering() {
    Edition dialect = Edition.of(new Dialect("mine", "es2021") {});
    Call call = dialect.explain(ops -> ops.looselyEqual(1, "1")).trace().calls().get(0);
    assertEquals("Abstract Equality Comparison (7.2.14)", call.clause().toString());
    assertTrue(dialect.provider().clauses().contains(call.clause()));
  }

  @Test
  void theKitFollowsItsRenumbering() {
    Edition own = Edition.of(new Derived("own", "es2025", MOVES));
    Call call = own.explain(ops -> ops.looselyEqual(1, "1")).trace().calls().get(0);
    assertEquals("9.1.13", call.clause().number());
    assertEquals("6", call.steps().get(call.steps().size() - 1).label());

    assertEquals("es2025", VectorLaw.nearestWithVectors(own));
    VectorLaw.check(own, "es2025", vector -> false);
  }

  @Test
  void theKitStillSeesAStepThatDecidesWrongly() {
    Edition swapped =
        Edition.of(
            new Derived("swapped", "es5", "11 -> 12") {
              @Override
              public boolean looselyEqual(Operations ops, JsValue x, JsValue y) {
                return super.looselyEqual(ops, y, x);
              }
            });
    AssertionError failure =
        assertThrows(AssertionError.class, () -> VectorLaw.check(swapped, "es5", vector -> false));
    assertTrue(failure.getMessage().contains("leaves 11.9.3 at"), failure.getMessage());
  }

  @Test
  void wrongChangesCostNothingUntilTraced() {
    Edition own = Edition.of(new Derived("own", "es2025", "clause ToNumber\n  drop 99"));
    assertEquals(1, own.toNumber(List.of(1)));
    assertEquals(
        "The changes from es2025 to own are wrong. ToNumber (7.1.4) has no step 99, in the line: drop 99",
        assertThrows(IllegalStateException.class, () -> own.explain(ops -> ops.toNumber(1)))
            .getMessage());
  }

  @Test
  void oneThatWasNeverLinkedFindsItsBase() {
    Derived own = new Derived("own", "es5", "");
    assertEquals(Edition.of("es5").provider().capabilities(), own.capabilities());
    assertEquals(Edition.of("es5").provider().clauses().size(), own.clauses().size());
  }

  @Test
  void removingWhatTheBaseLacksIsAnError() {
    Derived own =
        new Derived("own", "es5", "") {
          @Override
          protected Set<Capability> removed() {
            return Set.of(Feature.ARROW_FUNCTIONS);
          }
        };
    assertEquals(
        "own removes arrow functions, which es5 lacks",
        assertThrows(IllegalStateException.class, () -> Edition.of(own)).getMessage());
  }

  @Test
  void takesOneFeatureWithoutTheOthersOfItsYear() {
    Edition own =
        Edition.of(
            new Derived("own", "es5", "") {
              @Override
              protected Set<Capability> added() {
                return Set.of(Feature.DEFAULT_VALUES, Feature.BINARY_AND_OCTAL_LITERALS);
              }

              @Override
              protected Set<Capability> removed() {
                return Set.of(Feature.SWITCH, Feature.INDIRECT_EVAL);
              }
            });
    assertEquals(
        3.0, Script.compile(own, "(function (a = 0b11) { do return a; while (0) })()").evaluate());
    assertEquals(
        1.0, Script.compile(own, "(function (a, run) { return run('a') })(1, eval)").evaluate());
    Map.of(
            "class A {}",
            Feature.CLASSES,
            "var [a] = b",
            Feature.DESTRUCTURING,
            "function f(...a) {}",
            Feature.REST_PARAMETERS,
            "switch (1) {}",
            Feature.SWITCH)
        .forEach(
            (source, feature) ->
                assertEquals(
                    Optional.of(feature),
                    assertThrows(SyntaxException.class, () -> Script.compile(own, source))
                        .missing()));
  }

  @Test
  void aLibraryChangesOnlyRulesThatItCan() {
    Library es5 = Library.of(Edition.of("es5").realm());
    Set<LibraryRule> cause = Set.of(LibraryRule.ERROR_CAUSE);
    assertEquals(
        "The library has no rule ERROR_CAUSE to remove",
        assertThrows(IllegalArgumentException.class, () -> es5.withRules(Set.of(), cause))
            .getMessage());
    assertEquals(
        "The library already has the rule ERROR_CAUSE",
        assertThrows(
                IllegalArgumentException.class,
                () -> es5.withRules(cause, Set.of()).withRules(cause, Set.of()))
            .getMessage());
  }
}
