package dev.esops.es2025;

import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.CallOperators;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;

/** 13.3.5 and 13.3.6: {@code new} and calls. */
final class Calls {
  static final Topic TOPIC = Text.newTopic();

  private static final Place CALL = TOPIC.at("13.3.6.1", Text.evaluationOf("function-calls"));

  static final Algorithms ALGORITHMS =
      new CallOperators(
          TOPIC.at("13.3.5.1", Text.evaluationOf("new-operator")),
          TOPIC.at("13.3.5.1.1", "evaluatenew"),
          /* callAt= */ CALL,
          /* chainedCallAt= */ CALL,
          TOPIC.at("13.3.6.2", "evaluatecall"));

  private Calls() {}
}
