package dev.esops.all.es2025;

import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.all.EagerKeys;
import dev.esops.all.PublishedEdition;
import dev.esops.common.algorithm.Topic;
import dev.esops.common.years.Es2025;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Clause;
import java.util.List;

/**
 * Undoes ES2025, which leaves ECMAScript 2024. That year added SameType, and put off converting a
 * property's key until it is used.
 */
public final class BeforeEs2025 extends PublishedEdition {
  /** For {@link java.util.ServiceLoader}. */
  public BeforeEs2025() {
    super("es2024", 2024, "es2025", Es2025.CHANGES.undone());
  }

  @Override
  protected String textChanges() {
    return """
      text https://262.ecma-international.org/15.0/
      7.2.9.. -> 7.2.10
      drop SameType

      clause StringToNumber; StringToBigInt
        before 1  ~ take the code points of {str}
      clause GetValue; PutValue
        drop 3.c
      clause unary delete
        drop 4.d
      clause super property (2)
        5  propertyKey = turn {name} into a property key
        6  ~ note whether the code is strict
        7  value = refer to {propertyKey} on the prototype of the method's home, keeping this as it is
      clause super call
        drop 8
      clause private in
        drop 6
      clause operator &&; operator ||; operator &&=; operator ||=
        split 3  ~ turn that value into a boolean
      clause assignment
        drop 1.b.i
      clause operator &&=; operator ||=; operator ??=
        drop 4.a
      clause ApplyStringOrNumericBinaryOperator
        6.e -> 7
        7..7.b -> 7  ~ choose the operation for {opText} and the type of the operands
      """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return Topic.clausesOf(EagerKeys.ES2024.topic);
  }

  @Override
  public Reference computedMember(Operations ops, Operand base, Operand key, boolean strict) {
    return EagerKeys.ES2024.computed(ops, base, key, strict);
  }

  @Override
  public Reference namedMember(Operations ops, Operand base, JsString name, boolean strict) {
    return EagerKeys.ES2024.named(ops, base, name, strict);
  }
}
