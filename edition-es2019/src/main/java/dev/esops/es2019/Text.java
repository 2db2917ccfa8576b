package dev.esops.es2019;

import dev.esops.common.algorithm.Topic;

/** Where the edition's text is published. */
final class Text {
  private Text() {}

  static Topic newTopic() {
    return new Topic("https://262.ecma-international.org/10.0/#sec-");
  }

  /** The anchor of the clause that says how a kind of expression is evaluated. */
  static String evaluationOf(String expression) {
    return expression.concat("-runtime-semantics-evaluation");
  }
}
