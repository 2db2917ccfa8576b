import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.Map;

/** Runs a rule long enough for it to be compiled to bytecode, and checks every answer. */
public final class HotScript {
  private HotScript() {}

  public static void main(String[] arguments) {
    Script rule = Script.compile(Edition.newest(), "count > 10 ? count * 2 : -count");
    for (int count = 1; count <= 10_000; count++) {
      Object answer = rule.evaluate(Map.of("count", count));
      if (!Double.valueOf(count > 10 ? count * 2 : -count).equals(answer)) {
        throw new AssertionError("Run " + count + " gave " + answer);
      }
    }
  }
}
