package example;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsValue;
import dev.esops.Settings;
import dev.esops.jackson.JsonNodes;
import dev.esops.script.Script;
import dev.esops.script.Summary;
import java.time.Duration;
import java.util.Map;

/** Answers {@code {"rule": "...", "data": {...}}} with whether the rule holds, and if not, why. */
public final class RuleService {
  // Jackson would otherwise round decimals before the lossless settings see them.
  private final ObjectMapper json =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private final Settings settings =
      Settings.DEFAULT.withLossless(true).withDeadline(Duration.ofSeconds(5));
  private final Edition js = Edition.of("es2025").with(JsonNodes.readBy(settings));

  public String answer(String body) {
    ObjectNode answer = json.createObjectNode();
    try {
      JsonNode request = json.readTree(body);
      if (!request.path("rule").isTextual()) {
        throw new IllegalArgumentException("The request needs a rule, as a string");
      }
      Script rule = Script.compile(js, request.get("rule").asText(), "rule");
      Map<String, ?> data = JsonNodes.variables(request.path("data"));
      boolean holds = rule.test(data);
      answer.put("holds", holds);
      if (!holds) {
        Explanation<JsValue> explanation = rule.explain(data);
        answer.put("why", explanation.reason());
        answer.put("summary", Summary.of(explanation).toString());
      }
    } catch (EsopsException failure) {
      answer.put("error", failure.toString());
    } catch (JsonProcessingException | IllegalArgumentException badRequest) {
      answer.put("error", badRequest.getMessage());
    }
    return answer.toString();
  }
}
