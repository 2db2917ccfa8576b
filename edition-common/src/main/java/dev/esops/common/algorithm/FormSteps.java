package dev.esops.common.algorithm;

import dev.esops.spi.Form;

/** The steps of the forms that are the same in ES2019 and ES2025. */
final class FormSteps {
  private FormSteps() {}

  static String of(Form form) {
    return switch (form) {
      case IDENTIFIER -> "1  look for {name} in this scope, and then in each around it";
      case THIS -> "1  take the this of the nearest code that has one";
      case LITERAL -> "1  ~ a literal is the value that it spells";
      case BOOLEAN_LITERAL ->
          """
        1  ~ if it is the word false: the answer is false
        2  ~ if it is the word true: the answer is true
        """;
      case REGULAR_EXPRESSION ->
          """
        1  ~ take the text between the slashes
        2  ~ take the letters after them
        3  make a new object for that pattern and those flags
        """;
      case EMPTY_OBJECT -> "1  make a new, empty object";
      case OBJECT ->
          """
        1  ~ make a new, empty object
        2  value = give a new object the properties, from left to right
        3  ~ the answer is the object
        """;
      case PLAIN_TEMPLATE -> "1  ~ a template with nothing to fill in is just its text";
      case GROUP ->
          """
        1  ~ these parentheses hold an expression, not an arrow's parameters
        2  ~ evaluate it
        """;
      case SUPER_MEMBER ->
          """
            1  ~ find the nearest function that has a this
            2  ~ actualThis = take its this
            3  ~ name = take the name after the dot
            4  ~ note whether the code is strict
            5  value = refer to {name} on the prototype of the method's home, keeping this as it is
            """;
      case TAGGED_TEMPLATE ->
          """
            1  ~ tagRef = evaluate the tag
            2  ~ tagFunc = take its value
            3  ~ take this call
            4  ~ note whether its function does nothing after it
            5  value = call {tagFunc} with the template's texts, and then the values of its substitutions
            """;
      case NEW_TARGET ->
          "1  take the constructor that new was applied to, or undefined in a plain call";
      case DESTRUCTURING ->
          """
            1  ~ the left side is a pattern, so the steps for a plain target are passed over
            2  ~ read the left side as a pattern
            3  right = evaluate the right side
            4  ~ take its value
            5  value = take {right} apart, and store each piece in its place in the pattern
            6  ~ the answer is the whole right side, {result}
            """;
      default -> throw new IllegalArgumentException("Each edition has its own steps for " + form);
    };
  }
}
