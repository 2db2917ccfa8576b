package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An edition with tracing on, for the workloads where a user would ask for a trace. */
final class TracedContender extends EsopsContender {
  TracedContender(Edition edition) {
    super(edition);
  }

  @Override
  public boolean supports(Workload workload) {
    return workload == Workload.LOOSE_MIXED
        || workload == Workload.LOOSE_OBJECT
        || workload == Workload.PARSE_AND_EVALUATE;
  }

  @Override
  public boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    return edition.explain(ops -> ops.looselyEqual(x, y)).result();
  }

  @Override
  public Object parseAndEvaluate(String source) {
    return Script.compile(edition, source).explain(Map.of()).result();
  }
}
