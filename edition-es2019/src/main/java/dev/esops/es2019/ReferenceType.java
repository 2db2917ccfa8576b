package dev.esops.es2019;

import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.GetAndPutValue;

/** 6.2.4: reading and assigning variables and properties. */
final class ReferenceType {
  static final Topic TOPIC = Text.newTopic();

  static final Algorithms ALGORITHMS =
      new GetAndPutValue(TOPIC.at("6.2.4.8", "getvalue"), TOPIC.at("6.2.4.9", "putvalue"));

  private ReferenceType() {}
}
