package dev.esops;

import java.util.List;

/**
 * One of the groups that GroupBy makes.
 *
 * @param key what the callback gave for each of the elements
 * @param elements the values in the order met, in a list that can grow
 */
public record KeyedGroup(JsValue key, List<JsValue> elements) {
  /** The key and the number of elements. */
  @Override
  public String toString() {
    return Printing.brief(key) + ": " + elements.size();
  }
}
