package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.JsValue;
import org.jspecify.annotations.Nullable;

/** An edition given plain Java values as operands, in the workloads where that differs. */
final class PlainContender extends EsopsContender {
  PlainContender(Edition edition) {
    super(edition);
  }

  @Override
  public boolean supports(Workload workload) {
    return workload.compareTo(Workload.ADD_MIXED) <= 0 && super.supports(workload);
  }

  @Override
  public @Nullable Object primitive(JsValue value) {
    return Contender.boxed(value, JsValue.UNDEFINED, null);
  }
}
