package dev.esops.script.lowering;

import dev.esops.script.eval.Jump;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lowers {@code break}, {@code continue} and {@code return}, through what they must do on the way.
 */
final class Jumps {
  /** Where a {@code return} goes, with its value in {@link #result}. */
  static final Jump RETURN = new Jump();

  private record Destination(Label label, int depth) {}

  private final Builder code;
  private final Map<Jump, Destination> destinations = new HashMap<>();

  /** For each statement that has work to do as it is left, the label of that work for each jump. */
  private final List<Map<Jump, Label>> cleanups = new ArrayList<>();

  private int result;

  Jumps(Builder code) {
    this.code = code;
  }

  void start() {
    result = code.register();
  }

  /** The register that holds what is being returned, while cleanups run. */
  int result() {
    return result;
  }

  /**
   * A new label for this jump, which the caller must bind inside the cleanups that are now open.
   */
  Label expect(Jump jump) {
    Label label = new Label();
    destinations.put(jump, new Destination(label, cleanups.size()));
    return label;
  }

  void give(int value) {
    if (cleanups.isEmpty()) {
      code.give(value);
    } else {
      code.move(result, value);
      go(RETURN);
    }
  }

  void go(Jump jump) {
    Destination destination = destinations.get(jump);
    if (cleanups.size() > (destination == null ? 0 : destination.depth)) {
      code.jump(cleanups.get(cleanups.size() - 1).computeIfAbsent(jump, any -> new Label()));
    } else if (destination == null) {
      code.give(result);
    } else {
      code.jump(destination.label);
    }
  }

  void openCleanup() {
    cleanups.add(new LinkedHashMap<>());
  }

  /** Closes the cleanup, with this work for each jump that leaves it. */
  void leaveCleanup(Runnable work) {
    closeCleanup()
        .forEach(
            (jump, label) -> {
              int mark = code.mark();
              code.bind(label);
              work.run();
              code.release(mark);
              go(jump);
            });
  }

  /** The jumps that leave it. The caller must bind each label, do its work, and {@link #go} on. */
  Map<Jump, Label> closeCleanup() {
    return cleanups.remove(cleanups.size() - 1);
  }
}
