package dev.esops.bench.scripts;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.esops.Edition;
import dev.esops.Settings;
import dev.esops.jackson.JsonNodes;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An edition or a peer, running whole scripts in its quickest way. */
public interface Engine {
  /** The edition that is measured, and that the others are held to. */
  String SUBJECT = "es2025";

  /** The peers that compile scripts on a stock JDK. */
  List<String> PEERS = List.of("rhino", "nashorn");

  /** Nashorn with its variables set by compiled code, which is quicker than any API of its own. */
  String STORING_NASHORN = "nashorn+stores";

  /** The subject, with records in place of maps. */
  String OVER_RECORDS = "records";

  /** The subject, with Jackson's trees in place of maps and lists. */
  String OVER_NODES = "JsonNodes";

  /** A compiled script, with its inputs in the form that the engine reads. */
  interface Prepared {
    /** Runs the script on one of the inputs. This alone is timed. */
    @Nullable Object evaluate(int input);
  }

  /** A peer, or the edition with that id. It belongs to the thread that asked for it. */
  static Engine named(String name) {
    return switch (name) {
      case "rhino" -> new RhinoEngine();
      case "graaljs" -> new GraalEngine();
      case "nashorn" -> new NashornEngine(false);
      case STORING_NASHORN -> new NashornEngine(true);
      case OVER_RECORDS ->
          new EsopsEngine(
              Edition.of(SUBJECT).with(Settings.DEFAULT.withRecords()), Records::inPlaceOfMaps);
      case OVER_NODES ->
          new EsopsEngine(
              Edition.of(SUBJECT).with(JsonNodes.readBy(Settings.DEFAULT)),
              input -> JsonNodes.variables(new ObjectMapper().valueToTree(input)));
      default -> new EsopsEngine(Edition.of(name), input -> input);
    };
  }

  Prepared prepare(String source, List<Map<String, Object>> inputs);

  /**
   * Runs {@code setup} in one global, and compiles {@code operation} to be run there again and
   * again. An engine loads only one program.
   */
  Supplier<@Nullable Object> load(List<String> setup, String operation);

  /** A result as JSON, for comparing answers. */
  String describe(@Nullable Object result);
}
