package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleServiceTest {
  private final RuleService service = new RuleService();

  @Test
  void aFalseRuleIsExplained() {
    String request = "{\"rule\": \"user.age >= 18\", \"data\": {\"user\": {\"age\": AGE}}}";
    assertEquals("{\"holds\":true}", service.answer(request.replace("AGE", "21")));
    assertEquals(
        "{\"holds\":false,\"why\":\"user.age >= 18 is false because user.age is 17.\","
            + "\"summary\":\"user.age >= 18  →  17 >= 18  →  false\"}",
        service.answer(request.replace("AGE", "17")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"rule": "age >", "data": {}}                              | SyntaxError
      {"rule": "age > 1", "data": {}}                            | ReferenceError
      {"rule": "x + 1", "data": {"x": 9007199254740993}}         | TypeError
      {"rule": "x > 1", "data": {"x": 1.00000000000000000001}}   | 1.00000000000000000001
      {"rule": "true"}                                           | must be a JSON object
      {"data": {}}                                               | needs a rule
      {"rule"                                                    | end-of-input
      """)
  void aBadRequestGetsItsCause(String request, String cause) {
    String answer = service.answer(request);
    assertTrue(answer.startsWith("{\"error\":") && answer.contains(cause), answer);
  }
}
