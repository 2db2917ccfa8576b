package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.esops.BinaryOp;
import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.script.Script;
import example.ConstantFolder.Binary;
import example.ConstantFolder.Constant;
import example.ConstantFolder.Name;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"==": ["yes", true]}                          | false
      {"<": ["200", "31"]}                           | true
      {"and": [{">=": [{"var": "age"}, 18]}, "in"]}  | in
      {"or": [{"var": "tags"}, "none"]}              | none
      {"+": [1, 2, "3"]}                             | 33
      """)
  void rulesGiveTheBrowsersAnswer(String rule, String answer) throws IOException {
    JsonRules rules = new JsonRules(Edition.of("jsonlogic"));
    Object parsed = new ObjectMapper().readValue(rule, Object.class);
    assertEquals(
        answer, String.valueOf(rules.evaluate(parsed, Map.of("age", "21", "tags", List.of()))));
  }

  @Test
  void aConstantIsFoldedOnlyWhereAllTargetsAgree() {
    Binary product =
        new Binary(
            new Constant(JsValue.of("0b11")), BinaryOp.MULTIPLY, new Constant(JsValue.of(2)));
    Binary sum = new Binary(new Name("x"), BinaryOp.ADD, product);
    assertEquals("(x + 6)", new ConstantFolder("es2025").compile(sum));
    assertEquals("(x + (\"0b11\" * 2))", new ConstantFolder("es5", "es2025").compile(sum));
  }

  @Test
  void guiceInjectsTheChosenEdition() {
    assertEquals("Hello world, you owe 12.50", Greeter.create("es2025").greet("world", 1250));
  }

  @Test
  void aDialectChangesTheBuiltIns() {
    Edition pricing = Edition.of(new PricingDialect());
    assertEquals(
        "0.3 undefined",
        Script.compile(pricing, "Math.cents(0.1 + 0.2) + ' ' + Math.random").evaluate());
  }
}
