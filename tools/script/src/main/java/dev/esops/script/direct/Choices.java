package dev.esops.script.direct;

import dev.esops.Edition;
import dev.esops.JsValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators that give the value of one of their operands. */
final class Choices {
  private Choices() {}

  static final class And extends Direct {
    private final Direct left;
    private final Direct right;

    And(Direct left, Direct right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public @Nullable Object value(Edition edition, Map<String, ?> variables) {
      Object first = left.value(edition, variables);
      return (first != null && edition.toBoolean(first)) ? right.value(edition, variables) : first;
    }
  }

  static final class Or extends Direct {
    private final Direct left;
    private final Direct right;

    Or(Direct left, Direct right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public @Nullable Object value(Edition edition, Map<String, ?> variables) {
      Object first = left.value(edition, variables);
      return (first != null && !edition.toBoolean(first)) ? right.value(edition, variables) : first;
    }
  }

  static final class Coalesce extends Direct {
    private final Direct left;
    private final Direct right;

    Coalesce(Direct left, Direct right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public @Nullable Object value(Edition edition, Map<String, ?> variables) {
      Object first = left.value(edition, variables);
      return (first instanceof JsValue value && value.isNullish())
          ? right.value(edition, variables)
          : first;
    }
  }

  static final class Conditional extends Direct {
    private final Direct test;
    private final Direct consequent;
    private final Direct alternate;

    Conditional(Direct test, Direct consequent, Direct alternate) {
      this.test = test;
      this.consequent = consequent;
      this.alternate = alternate;
    }

    @Override
    public @Nullable Object value(Edition edition, Map<String, ?> variables) {
      Object condition = test.value(edition, variables);
      return condition == null
          ? null
          : (edition.toBoolean(condition) ? consequent : alternate).value(edition, variables);
    }
  }
}
