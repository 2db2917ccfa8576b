package dev.esops.es5;

import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;

/** 11.1 and 13: the expressions that the evaluator builds or looks up itself. */
final class PrimaryExpressions {
  static final Topic TOPIC = Text.newTopic();

  static {
    TOPIC.at("11.1.1").declare(Form.THIS, "prose  take the this of the running code");
    TOPIC
        .at("10.3.1")
        .declare(
            Form.IDENTIFIER,
            """
        1  ~ start in the innermost scope
        2  ~ note whether the code is strict
        3  look for {name} in this scope, and then in each around it
        """);
    TOPIC
        .at("7.8.5")
        .declare(Form.REGULAR_EXPRESSION, "prose  make a new object for the pattern and flags");
    TOPIC.at("11.1.3").declare(Form.LITERAL, "prose  ~ a literal is the value that it spells");
    TOPIC
        .at("11.1.4")
        .declare(
            Form.EMPTY_ARRAY,
            """
        1  value = make a new array
        2  ~ count any commas
        3  ~ make that count its length
        4  ~ the answer is the array
        """);
    TOPIC
        .at("11.1.4")
        .declare(Form.ARRAY, "1  make a new array of the elements, from left to right");
    TOPIC
        .at("11.1.4")
        .declare(
            Form.ARRAY_WITH_TRAILING_COMMA,
            """
        1  value = make a new array of the elements, from left to right
        2  ~ count the commas at the end, all but the first
        3  ~ read the array's length
        4  ~ lengthen it by that count
        5  ~ the answer is the array
        """);
    TOPIC.at("11.1.5").declare(Form.EMPTY_OBJECT, "1  make a new, empty object");
    TOPIC
        .at("11.1.5")
        .declare(Form.OBJECT, "1  make a new object with the properties, from left to right");
    TOPIC.at("11.1.6").declare(Form.GROUP, "1  ~ evaluate what is in the parentheses");
    TOPIC
        .at("13")
        .declare(Form.FUNCTION, "1  make a new function that remembers the scope it is in");
    TOPIC
        .at("13")
        .declare(
            Form.NAMED_FUNCTION,
            """
        1  ~ make a scope just for the function's name
        2  ~ take that scope's record of names
        3  ~ reserve the name there, read-only
        4  value = make a new function that remembers that scope
        5  ~ give the name the function as its value
        6  ~ the answer is the function
        """);
  }

  private PrimaryExpressions() {}
}
