package dev.esops.internal.prelude;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies the whole of a realm once, so that no evaluation can come upon what cannot be copied. */
public final class Survey extends Copier {
  /** The property or variable that most directly holds what is being copied. */
  private @Nullable Object holder;

  private Survey(Operations ops, Set<JsValue> shared) {
    super(ops, shared);
  }

  /** What keeps the realm of {@code ops} from being copied; null if nothing does. */
  public static @Nullable String obstacleIn(Operations ops, Set<JsValue> shared) {
    Survey survey = new Survey(ops, shared);
    try {
      var unused = survey.start(ops.realm());
      return null;
    } catch (NotCopyable obstacle) {
      Object name = survey.holder;
      return obstacle.getMessage()
          + (name == null ? "" : " in " + Printing.shorten(JsValue.of(name.toString())));
    } catch (StackOverflowError overflow) {
      return "too long a chain of functions";
    }
  }

  /** Copies a part that a copy could fetch under this name. */
  public void check(@Nullable Object name, @Nullable Object part) {
    holder = name instanceof JsString text ? text.value() : name;
    var unused = ofNullable(part);
  }

  @Override
  public void later(Runnable step) {
    Object name = holder;
    super.later(
        () -> {
          holder = name;
          step.run();
        });
  }

  @Override
  public <T> Origin<T> origin(T original, Consumer<Survey> parts) {
    later(() -> parts.accept(this));
    return super.origin(original, parts);
  }
}
