package dev.esops.es2019;

import dev.esops.common.algorithm.OrdinaryToPrimitive;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.older.OlderConversions;
import dev.esops.trace.Clause;

/** 7.1.1: how an object becomes a primitive. */
final class ToPrimitive {
  static final Topic TOPIC = Text.newTopic();

  static final Clause TO_PRIMITIVE =
      OlderConversions.declareToPrimitive(TOPIC.at("7.1.1", "toprimitive"));

  static final Clause ORDINARY =
      OrdinaryToPrimitive.declare(
          TOPIC
              .at("7.1.1.1", "ordinarytoprimitive")
              .with(
                  """
      before 1  ~ {O} is an object
      before 1  ~ the hint is string or number
      """));

  private ToPrimitive() {}
}
