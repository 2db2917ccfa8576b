package dev.esops.bench;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.esops.JsString;
import dev.esops.JsValue;
import java.util.EnumSet;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/**
 * GraalJS's static helpers. It has none for {@code <} or {@code +}, and on a stock JDK it runs
 * scripts without its compiler, so it sits those workloads out.
 */
final class GraalContender implements Contender {
  private static final Set<Workload> LACKED =
      EnumSet.of(
          Workload.LESS_MIXED,
          Workload.ADD_MIXED,
          Workload.PARSE_AND_EVALUATE,
          Workload.EVALUATE_COMPILED,
          Workload.FRESH_REALM);

  private final Context context =
      Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();

  GraalContender() {
    context.initialize("js");
    context.enter();
  }

  @Override
  public boolean supports(Workload workload) {
    return !LACKED.contains(workload);
  }

  @Override
  public @Nullable Object primitive(JsValue value) {
    return value instanceof JsString string
        ? text(string.value())
        : Contender.boxed(value, Undefined.instance, Null.instance);
  }

  @Override
  public Object object(String source) {
    context.eval("js", "var made = " + source);
    return JSObject.get(JavaScriptLanguage.getCurrentJSRealm().getGlobalObject(), text("made"));
  }

  @Override
  public String describe(@Nullable Object result) {
    return JSRuntime.toString(result).toJavaStringUncached();
  }

  @Override
  public boolean looselyEqual(@Nullable Object x, @Nullable Object y) {
    return JSRuntime.equal(x, y);
  }

  @Override
  public boolean strictlyEqual(@Nullable Object x, @Nullable Object y) {
    return JSRuntime.identical(x, y);
  }

  @Override
  public int toInt32(double number) {
    return JSRuntime.toInt32(number);
  }

  @Override
  public TruffleString text(String text) {
    return Strings.fromJavaString(text);
  }

  @Override
  public double toNumber(Object text) {
    return JSRuntime.doubleValue(JSRuntime.stringToNumber((TruffleString) text));
  }

  @Override
  public Object toText(double number) {
    return JSRuntime.doubleToString(number);
  }
}
