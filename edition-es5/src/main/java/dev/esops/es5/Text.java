package dev.esops.es5;

import dev.esops.common.algorithm.Topic;

/** Where the edition's text is published. */
final class Text {
  private Text() {}

  static Topic newTopic() {
    return new Topic("https://262.ecma-international.org/5.1/#sec-");
  }
}
