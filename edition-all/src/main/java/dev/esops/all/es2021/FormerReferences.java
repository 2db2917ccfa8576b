package dev.esops.all.es2021;

import dev.esops.all.Texts;
import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.GetAndPutValue;

/** 6.2.4 of ES2020: reading and assigning variables and properties. */
final class FormerReferences {
  static final Topic TOPIC = Texts.newTopic(11);

  static final Algorithms ALGORITHMS =
      new GetAndPutValue(
          TOPIC.at("6.2.4.8", "getvalue").with("before 6.a  ~ it belongs to a scope"),
          TOPIC.at("6.2.4.9", "putvalue").with("before 7.a  ~ it belongs to a scope"));

  private FormerReferences() {}
}
