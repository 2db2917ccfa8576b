package dev.esops.es2025;

import static dev.esops.es2025.Text.evaluationOf;

import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;

/** 13.1, 13.2, 15.2 and 15.3: the expressions that the evaluator builds or looks up itself. */
final class PrimaryExpressions {
  static final Topic TOPIC = Text.newTopic();

  static {
    ClassesAndPatterns.declare(TOPIC);
    TOPIC.at("13.1.3", evaluationOf("identifiers")).declare(Form.IDENTIFIER);
    TOPIC.at("13.2.1.1", evaluationOf("this-keyword")).declare(Form.THIS);
    Place literals = TOPIC.at("13.2.3.1", evaluationOf("literals"));
    literals.declare(Form.LITERAL);
    literals.declare(Form.BOOLEAN_LITERAL);

    TOPIC
        .at("13.2.7.3", evaluationOf("regular-expression-literals"))
        .declare(Form.REGULAR_EXPRESSION);

    Place arrays = TOPIC.at("13.2.4.2", evaluationOf("array-initializer"));
    arrays.declare(
        Form.EMPTY_ARRAY,
        """
        1    value = make a new array
        2    ~ if there are commas
        2.a  ~ lengthen it by one for each
        3    ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY,
        """
        1  ~ make a new array
        2  value = fill a new array with the elements, from left to right
        3  ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY_WITH_TRAILING_COMMA,
        """
        1    ~ make a new array
        2    value = fill a new array with the elements, from left to right
        3    ~ if more commas follow the one after the last element
        3.a  ~ lengthen it by one for each
        4    ~ the answer is the array
        """);

    Place objects = TOPIC.at("13.2.5.4", evaluationOf("object-initializer"));
    objects.declare(Form.EMPTY_OBJECT);
    objects.declare(Form.OBJECT);

    Place templates = TOPIC.at("13.2.8.6", evaluationOf("template-literals"));
    templates.declare(Form.PLAIN_TEMPLATE);
    templates.declare(
        Form.TEMPLATE,
        """
        1  ~ start with the text before the first substitution
        2  ~ that substitution is evaluated next
        3  ~ its value is taken
        4  ~ the value is turned into a string
        5  ~ the rest of the template goes the same way
        6  turn each substitution into a string, and join them with the text between
        """);

    TOPIC.at("13.2.9.2", evaluationOf("grouping-operator")).declare(Form.GROUP);

    Place functions = TOPIC.at("15.2.6", evaluationOf("function-definitions"));
    functions.declare(Form.FUNCTION, "1  make a new function that remembers the scope it is in");
    functions.declare(
        Form.NAMED_FUNCTION,
        "1  make a new function that remembers its own name and the scope it is in");
    TOPIC
        .at("15.3.5", evaluationOf("arrow-function-definitions"))
        .declare(Form.ARROW_FUNCTION, "1  make a new function that shares this scope and its this");
  }

  private PrimaryExpressions() {}
}
