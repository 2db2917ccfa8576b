package dev.esops.trace;

import org.jspecify.annotations.Nullable;

/** What is told how one run of a clause goes. */
interface Recorder {
  void begin(String label);

  void test(boolean held);

  void give(Snapshot value);

  void bind(String name, Snapshot value);

  void argument(Snapshot value);

  void matters();

  void finish(@Nullable Snapshot result);
}
