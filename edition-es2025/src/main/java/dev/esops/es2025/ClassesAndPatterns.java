package dev.esops.es2025;

import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;

/**
 * The expressions of classes, tagged templates and destructuring, which the evaluator works out.
 */
final class ClassesAndPatterns {
  private ClassesAndPatterns() {}

  static void declare(Topic topic) {
    topic
        .at("13.3.2.1", Text.evaluationOf("property-accessors"))
        .declare(
            Form.PRIVATE_MEMBER,
            """
            1  ~ baseValue = evaluate the owner
            2  ~ take its value
            3  ~ take the name after the dot
            4  refer to that private element of {baseValue}
            """);
    topic.at("13.3.7.1", Text.evaluationOf("super-keyword")).declare(Form.SUPER_MEMBER);
    topic
        .at("13.3.7.1", Text.evaluationOf("super-keyword"))
        .declare(
            Form.SUPER_INDEX,
            """
            1  ~ find the nearest function that has a this
            2  ~ actualThis = take its this
            3  ~ name = evaluate what is in the brackets
            4  ~ take its value
            5  ~ note whether the code is strict
            6  ~ it becomes a key only when the property is read or assigned
            7  value = refer to {name} on the prototype of the method's home, keeping this as it is
            """);
    topic
        .at("13.3.7.1", Text.evaluationOf("super-keyword"))
        .declare(
            Form.SUPER_CALL,
            """
            1  ~ take the constructor that new was applied to
            2  ~ there is one, since this is a constructor
            3  func = take the class that this one extends
            4  ~ argList = evaluate the arguments from left to right
            5  ~ that class must be a constructor
            6  value = run {func} as a constructor, with the arguments {argList}
            7  ~ find the constructor's scope
            8  ~ that is a function's
            9  bound = make the new object this, which can be done only once
            10  ~ take the constructor
            11  ~ that is a script's function
            12  fields = give the object this class's fields and private methods
            13  ~ the answer is the object
            """);
    topic.at("13.3.11.1", Text.evaluationOf("tagged-templates")).declare(Form.TAGGED_TEMPLATE);
    topic.at("13.3.12.1", Text.evaluationOf("meta-properties")).declare(Form.NEW_TARGET);
    topic
        .at("13.10.1", Text.evaluationOf("relational-operators"))
        .declare(
            Form.PRIVATE_IN,
            """
            1  ~ take the private name
            2  ~ rVal = evaluate the right side
            3  ~ take its value
            4  if {rVal} is not an object: throw a TypeError
            5  ~ take the private names of the classes around
            6  ~ there is such a class
            7  ~ find which of them declares the name
            8  if {rVal} has that private element: the answer is true
            9  {rVal} lacks that private element, so the answer is false
            """);
    topic.at("13.15.2", Text.evaluationOf("assignment-operators")).declare(Form.DESTRUCTURING);
    topic
        .at("15.7.16", Text.evaluationOf("class-definitions"))
        .declare(
            Form.CLASS,
            """
            1  value = define the class, with its methods and static members
            2  ~ keep its source text
            3  ~ the answer is its constructor
            """);
    topic
        .at("15.7.16", Text.evaluationOf("class-definitions"))
        .declare(
            Form.NAMED_CLASS,
            """
            1  ~ take its name
            2  value = define the class, with its methods and static members
            3  ~ keep its source text
            4  ~ the answer is its constructor
            """);
  }
}
