package dev.esops.all;

import dev.esops.common.algorithm.Topic;

/** Where the editions' texts are published. */
public final class Texts {
  private Texts() {}

  /** A topic in the text of the edition with this number. */
  public static Topic newTopic(int edition) {
    return new Topic("https://262.ecma-international.org/" + edition + ".0/#sec-");
  }

  /** The anchor of the clause that says how a kind of expression is evaluated. */
  public static String evaluationOf(String expression) {
    return expression.concat("-runtime-semantics-evaluation");
  }
}
