package dev.esops.es2019;

import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;
import java.util.List;

/**
 * The expressions of classes, tagged templates and destructuring, which the evaluator works out.
 */
final class ClassesAndPatterns {
  private ClassesAndPatterns() {}

  static void declare(Topic topic) {
    topic.at("12.3.5.1", Text.evaluationOf("super-keyword")).declare(Form.SUPER_MEMBER);
    topic
        .at("12.3.5.1", Text.evaluationOf("super-keyword"))
        .declare(
            Form.SUPER_INDEX,
            """
            1  ~ find the nearest function that has a this
            2  ~ actualThis = take its this
            3  ~ name = evaluate what is in the brackets
            4  ~ take its value
            5  propertyKey = turn {name} into a property key
            6  ~ note whether the code is strict
            7  value = refer to {propertyKey} on the prototype of the method's home, keeping this as it is
            """);
    topic
        .at("12.3.5.1", Text.evaluationOf("super-keyword"))
        .declare(
            Form.SUPER_CALL,
            """
            1  ~ take the constructor that new was applied to
            2  ~ there is one, since this is a constructor
            3  func = take the class that this one extends
            4  ~ argList = evaluate the arguments from left to right
            5  ~ that did not throw
            6  value = run {func} as a constructor, with the arguments {argList}
            7  ~ find the constructor's scope
            8  bound = make the new object this, which can be done only once
            """);
    topic.at("12.3.7.1", Text.evaluationOf("tagged-templates")).declare(Form.TAGGED_TEMPLATE);
    topic.at("12.3.8.1", Text.evaluationOf("meta-properties")).declare(Form.NEW_TARGET);
    topic.at("12.15.4", Text.evaluationOf("assignment-operators")).declare(Form.DESTRUCTURING);
    for (Form form : List.of(Form.CLASS, Form.NAMED_CLASS)) {
      topic
          .at("14.6.16", Text.evaluationOf("class-definitions"))
          .declare(
              form,
              """
            1  ~ without a name, it is given none
            2  ~ otherwise take its name
            3  value = define the class, with its methods
            4  ~ that did not throw
            5  ~ keep its source text
            6  ~ the answer is its constructor
            """);
    }
  }
}
