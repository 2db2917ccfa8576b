package dev.esops.common.realm;

import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.ScriptFrame;
import dev.esops.internal.LineStarts;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.Trail;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Budget;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes the frames of one realm's {@code stack} properties, in V8's format. */
public final class StackTraces implements Copyable {
  private static final int WORK_OF_FRAME = 30;

  /** {@code Error.stackTraceLimit}, which may be any value. */
  public JsValue limit = JsValue.of(10);

  private final StandardRealm realm;
  private final IdentityHashMap<String, LineStarts> lines = new IdentityHashMap<>(2);

  private StackTraces(StandardRealm realm) {
    this.realm = realm;
  }

  private StackTraces(StackTraces original, Copier copier) {
    this.realm = copier.of(original.realm);
    lines.putAll(original.lines);
    copier.later(() -> limit = copier.of(original.limit));
  }

  @Override
  public StackTraces copy(Copier copier) {
    return new StackTraces(this, copier);
  }

  public static StackTraces of(StandardRealm realm) {
    return realm.kept(StackTraces.class, () -> new StackTraces(realm));
  }

  /**
   * A line for each frame of the trail, and then for each call in progress. If {@code from} is a
   * function that is running, those start with its caller.
   */
  public JsString text(Operations ops, Trail trail, JsValue from) {
    int most =
        limit instanceof JsNumber number
            ? (int) Math.max(0, Math.min(number.value(), Trail.MOST_FRAMES))
            : 0;
    SourceEvaluator evaluator = SpiInternals.ACCESS.evaluator(realm);
    if (evaluator != null && trail.size() < most) {
      evaluator.addCallers(ops, trail, most, from);
    }
    ops.budget().spend((long) WORK_OF_FRAME * trail.size());
    StringBuilder text = new StringBuilder();
    List<ScriptFrame> frames = trail.frames(source -> linesOf(ops, source));
    for (ScriptFrame frame : frames.subList(0, Math.min(most, frames.size()))) {
      String function = frame.function().equals(Trail.ANONYMOUS) ? "" : frame.function();
      text.append("\n    at ")
          .append(new ScriptFrame(function, frame.script(), frame.line(), frame.column()));
    }
    return ops.budget().allocateString(JsValue.of(text.toString()));
  }

  private LineStarts linesOf(Operations ops, String source) {
    LineStarts known = lines.get(source);
    if (known == null) {
      ops.budget().spend(source.length() / Budget.CHARACTERS_PER_WORK);
      known = new LineStarts(source);
      ops.budget().allocate(2L * Budget.OBJECT_BYTES + (long) Integer.BYTES * known.count());
      lines.put(source, known);
    }
    return known;
  }
}
