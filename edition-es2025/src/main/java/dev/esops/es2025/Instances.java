package dev.esops.es2025;

import dev.esops.common.algorithm.InstanceOf;
import dev.esops.common.algorithm.Topic;

/** 13.10.2 and 7.3.21: {@code instanceof}. */
final class Instances {
  static final Topic TOPIC = Text.newTopic();

  static final InstanceOf INSTANCEOF =
      new InstanceOf(
          TOPIC.at("13.10.1", Text.evaluationOf("relational-operators")),
          TOPIC.at("13.10.2", "instanceofoperator"),
          TOPIC.at("7.3.21", "ordinaryhasinstance"));

  private Instances() {}
}
