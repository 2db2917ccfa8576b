package dev.esops.es2019;

import static dev.esops.es2019.Text.evaluationOf;

import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;

/** 12.1, 12.2, 14.1 and 14.2: the expressions that the evaluator builds or looks up itself. */
final class PrimaryExpressions {
  static final Topic TOPIC = Text.newTopic();

  static {
    ClassesAndPatterns.declare(TOPIC);
    TOPIC.at("12.1.6", evaluationOf("identifiers")).declare(Form.IDENTIFIER);
    TOPIC.at("12.2.2.1", evaluationOf("this-keyword")).declare(Form.THIS);
    Place literals = TOPIC.at("12.2.4.1", evaluationOf("literals"));
    literals.declare(Form.LITERAL);
    literals.declare(Form.BOOLEAN_LITERAL);

    TOPIC
        .at("12.2.8.2", evaluationOf("regular-expression-literals"))
        .declare(Form.REGULAR_EXPRESSION);

    Place arrays = TOPIC.at("12.2.5.3", evaluationOf("array-initializer"));
    arrays.declare(
        Form.EMPTY_ARRAY,
        """
        1  value = make a new array
        2  ~ count any commas
        3  ~ make that count its length
        4  ~ a new array cannot refuse a length
        5  ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY,
        """
        1  ~ make a new array
        2  value = fill a new array with the elements, from left to right
        3  ~ none of them threw
        4  ~ make their count its length
        5  ~ a new array cannot refuse a length
        6  ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY_WITH_TRAILING_COMMA,
        """
        1  ~ make a new array
        2  value = fill a new array with the elements, from left to right
        3  ~ none of them threw
        4  ~ count the commas at the end, all but the first
        5  ~ lengthen the array by that count
        6  ~ a new array cannot refuse a length
        7  ~ the answer is the array
        """);

    Place objects = TOPIC.at("12.2.6.7", evaluationOf("object-initializer"));
    objects.declare(Form.EMPTY_OBJECT);
    objects.declare(Form.OBJECT);

    Place templates = TOPIC.at("12.2.9.6", evaluationOf("template-literals"));
    templates.declare(Form.PLAIN_TEMPLATE);
    templates.declare(
        Form.TEMPLATE,
        """
        1  ~ start with the text before the first substitution
        2  ~ that substitution is evaluated next
        3  ~ its value is taken
        4  ~ the value is turned into a string
        5  ~ the rest of the template goes the same way
        6  ~ an exception there ends the whole
        7  turn each substitution into a string, and join them with the text between
        """);

    TOPIC.at("12.2.10.5", evaluationOf("grouping-operator")).declare(Form.GROUP);

    Place functions = TOPIC.at("14.1.22", evaluationOf("function-definitions"));
    functions.declare(
        Form.FUNCTION,
        """
        1  ~ note whether the function is strict
        2  ~ take the current scope
        3  value = make a new function that remembers the scope it is in
        4  ~ let new work on it
        5  ~ keep its source text
        6  ~ the answer is the function
        """);
    functions.declare(
        Form.NAMED_FUNCTION,
        """
        1   ~ note whether the function is strict
        2   ~ take the current scope
        3   ~ make a scope inside it, just for the function's name
        4   ~ take that scope's record of names
        5   ~ take the name
        6   ~ reserve it there, read-only
        7   value = make a new function that remembers its own name and the scope it is in
        8   ~ let new work on it
        9   ~ set its name property
        10  ~ keep its source text
        11  ~ give the name the function as its value
        12  ~ the answer is the function
        """);

    TOPIC
        .at("14.2.17", evaluationOf("arrow-function-definitions"))
        .declare(
            Form.ARROW_FUNCTION,
            """
        1  ~ note whether the function is strict
        2  ~ take the current scope
        3  ~ take the parameters
        4  value = make a new function that shares this scope and its this
        5  ~ keep its source text
        6  ~ the answer is the function
        """);
  }

  private PrimaryExpressions() {}
}
