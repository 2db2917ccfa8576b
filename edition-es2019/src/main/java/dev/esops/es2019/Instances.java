package dev.esops.es2019;

import dev.esops.common.algorithm.InstanceOf;
import dev.esops.common.algorithm.Topic;

/** 12.10.4 and 7.3.19: {@code instanceof}. */
final class Instances {
  static final Topic TOPIC = Text.newTopic();

  static final InstanceOf INSTANCEOF =
      new InstanceOf(
          TOPIC.at("12.10.3", Text.evaluationOf("relational-operators")),
          TOPIC.at("12.10.4", "instanceofoperator"),
          TOPIC.at("7.3.19", "ordinaryhasinstance"));

  private Instances() {}
}
