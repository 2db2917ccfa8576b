package dev.esops.es1;

import dev.esops.common.algorithm.Place;
import dev.esops.common.algorithm.Topic;
import dev.esops.spi.Form;
import dev.esops.trace.Clause;
import org.jspecify.annotations.Nullable;

/** 11.1, and function expressions from 13: what the evaluator builds or looks up itself. */
final class PrimaryExpressions {
  static final Topic TOPIC = GotoEdition.newTopic();

  static {
    TOPIC.at("11.1.1").declare(Form.THIS, "prose  take the this of the running code");
    TOPIC.at("11.1.2").declare(Form.IDENTIFIER, "prose  look for {name} along the chain of scopes");
    TOPIC.at("11.1.3").declare(Form.LITERAL, "prose  ~ a literal is the value that it spells");
  }

  private PrimaryExpressions() {}

  static @Nullable Clause clauseOf(Form form, Topic editionsOwn) {
    Clause own = editionsOwn.clauseOf(form);
    return own != null ? own : TOPIC.clauseOf(form);
  }

  static void declareGrouping(Place at) {
    at.declare(
        Form.GROUP,
        """
        1  ~ value = evaluate what is in the parentheses
        2  ~ that is the answer
        """);
  }

  /** The literals that the third edition added. */
  static void declareLiterals(Topic topic) {
    topic
        .at("7.8.5")
        .declare(
            Form.REGULAR_EXPRESSION, "prose  take the one object that this literal stands for");
    Place arrays = topic.at("11.1.4");
    arrays.declare(
        Form.EMPTY_ARRAY,
        """
        1  value = make a new array
        2  ~ count any commas
        3  ~ make that count its length
        4  ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY,
        """
        1  value = make a new array of the elements, from left to right
        2  ~ the answer is the array
        """);
    arrays.declare(
        Form.ARRAY_WITH_TRAILING_COMMA,
        """
        1  value = make a new array of the elements, from left to right
        2  ~ count the commas at the end, all but the first
        3  ~ read the array's length
        4  ~ lengthen it by that count
        5  ~ the answer is the array
        """);
    Place objects = topic.at("11.1.5");
    objects.declare(
        Form.EMPTY_OBJECT,
        """
        1  value = make a new, empty object
        2  ~ the answer is the object
        """);
    objects.declare(
        Form.OBJECT,
        """
        1  value = make a new object with the properties, from left to right
        2  ~ the answer is the object
        """);
    Place functions = topic.at("13");
    functions.declare(
        Form.FUNCTION,
        """
        1  value = make a new function that remembers the scopes it is in
        2  ~ the answer is the function
        """);
    functions.declare(
        Form.NAMED_FUNCTION,
        """
        1  ~ make an ordinary object to hold the function's name
        2  ~ put it at the front of the chain of scopes
        3  value = make a new function that remembers those scopes
        4  ~ store the function under its name, read-only
        5  ~ take the object off the chain again
        6  ~ the answer is the function
        """);
  }
}
