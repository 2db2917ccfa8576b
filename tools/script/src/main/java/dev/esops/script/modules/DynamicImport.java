package dev.esops.script.modules;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.PropertyPart;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.internal.jobs.Jobs;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.Budget;
import java.util.Map;
import java.util.TreeMap;

/** {@code import()}, once its operands have been evaluated. */
public final class DynamicImport {
  private DynamicImport() {}

  /** The promise of the module's namespace. */
  public static JsValue start(
      Operations ops, TopScope importer, String referrer, JsValue specifier, JsValue options) {
    PromiseObject promise = PromiseObject.create(ops);
    promise.rejectIfThrows(
        ops,
        () -> {
          Request request = new Request(ops.toString(specifier), attributes(ops, options));
          request.check(ops, ErrorType.TYPE);
          ModuleRecord module = importer.modules(ops).load(ops, importer, request, referrer);
          Jobs.Job job = later -> evaluate(later, module, promise);
          ops.budget().allocate(Budget.OBJECT_BYTES, job);
          Jobs.of(ops).enqueue(job);
        });
    return promise;
  }

  private static void evaluate(Operations ops, ModuleRecord module, PromiseObject promise) {
    module
        .evaluate(ops)
        .then(
            ops,
            (later, ended) -> {
              if (ended.isRejected()) {
                promise.adopt(later, ended);
              } else {
                promise.resolve(later, module.namespace(later));
              }
            });
  }

  private static Map<String, String> attributes(Operations ops, JsValue options) {
    JsValue given =
        options.isUndefined() ? options : Perform.get(ops, object(ops, options), "with");
    Map<String, String> attributes = new TreeMap<>();
    if (given.isUndefined()) {
      return attributes;
    }
    for (JsValue entry :
        Perform.enumerableOwnProperties(ops, object(ops, given), PropertyPart.KEY_AND_VALUE)) {
      JsValue value = ((JsObject) entry).get(ops, 1);
      if (!(value instanceof JsString text)) {
        throw ops.error(
            ErrorType.TYPE, "An import attribute must be a string, not " + Printing.brief(value));
      }
      attributes.put(ops.toString(((JsObject) entry).get(ops, 0)), text.value());
    }
    return attributes;
  }

  private static JsObject object(Operations ops, JsValue value) {
    if (value instanceof JsObject object) {
      return object;
    }
    throw ops.error(
        ErrorType.TYPE,
        "The options and attributes of import() must be objects, not " + Printing.brief(value));
  }
}
