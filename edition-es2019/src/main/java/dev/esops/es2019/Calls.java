package dev.esops.es2019;

import dev.esops.common.algorithm.Algorithms;
import dev.esops.common.algorithm.CallOperators;
import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;

/** 12.3.3 and 12.3.4: {@code new} and calls. */
final class Calls {
  static final Topic TOPIC = Text.newTopic();

  private static final Place CALL = TOPIC.at("12.3.4.1", Text.evaluationOf("function-calls"));

  static final Algorithms ALGORITHMS =
      new CallOperators(
          TOPIC.at("12.3.3.1", Text.evaluationOf("new-operator")),
          TOPIC
              .at("12.3.3.1.1", "evaluatenew")
              .with(
                  """
      before 1  ~ an expression follows new
      before 1  ~ arguments may follow that
      3..3.a -> 5  ~ if no parentheses follow: there are no arguments
      4.a  ~ evaluate the arguments from left to right
      after 4.a  ~ none of them threw
      """),
          /* callAt= */ CALL.with(
              """
      before 6.a.v  ~ take the current realm
      before 6.a.v  ~ the host allows code from strings
      """),
          /* chainedCallAt= */ CALL,
          TOPIC
              .at("12.3.4.2", "evaluatecall")
              .with(
                  """
      1.b.i  ~ find the variable's scope
      drop 1.b.ii
      after 3  ~ none of them threw
      7  value = call {func} with the arguments {argList}, and {thisValue} as this
      after 7  ~ the call has come back
      after 7  ~ it gave a value of the language
      after 7  ~ the answer is {value}
      """));

  private Calls() {}
}
