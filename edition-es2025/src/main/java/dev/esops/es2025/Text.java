package dev.esops.es2025;

import dev.esops.common.algorithm.Topic;
import dev.esops.trace.Clause;

/** Where the edition's text is published. */
final class Text {
  private Text() {}

  static Topic newTopic() {
    return new Topic("https://262.ecma-international.org/16.0/#sec-");
  }

  /** The anchor of the clause that says how a kind of expression is evaluated. */
  static String evaluationOf(String expression) {
    return expression.concat("-runtime-semantics-evaluation");
  }

  /** Declares an operation of a numeric type, whose name and anchor follow one pattern. */
  static Clause numeric(Topic topic, String number, String name, String parameters, String steps) {
    String anchor =
        name.replace("Number::", "number-")
            .replace("BigInt::", "bigint-")
            .replace("toString", "tostring");
    return topic.at(number, "numeric-types-".concat(anchor)).declare(name, parameters, steps);
  }
}
