package dev.esops.syntax;

import dev.esops.BinaryOp;
import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.syntax.tree.ArrayExpression;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.ExpressionStatement;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Program;
import dev.esops.syntax.tree.RegExpLiteral;
import dev.esops.syntax.tree.TemplateElement;
import dev.esops.syntax.tree.UnaryExpression;
import dev.esops.syntax.tree.UpdateExpression;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node's members in ESTree: those of its record, and the few that the record leaves implicit. */
final class EstreeMembers {
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private final String source;

  EstreeMembers(String source) {
    this.source = source;
  }

  /** A value is a node, a list, a map, a string, null, or something that prints as JSON. */
  Map<String, @Nullable Object> of(Node node) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("type", node.type());
    for (RecordComponent component : COMPONENTS.get(node.getClass())) {
      String name = component.getName();
      members.put(name.equals("isStatic") ? "static" : name, spelled(read(component, node)));
    }
    adjust(node, members);
    return members;
  }

  private void adjust(Node node, Map<String, @Nullable Object> members) {
    if (node instanceof Literal literal) {
      members.put("value", valueOf(literal.value()));
      members.put("raw", source.substring(node.start(), node.end()));
      if (literal.value() instanceof JsBigInt big) {
        members.put("bigint", big.value().toString());
      }
    } else if (node instanceof RegExpLiteral) {
      members.put("value", null);
      members.put("raw", source.substring(node.start(), node.end()));
      group(members, "regex", "pattern", "flags");
    } else if (node instanceof TemplateElement) {
      group(members, "value", "raw", "cooked");
    } else if (node instanceof FunctionNode function) {
      members.put("id", function.id());
      members.put("generator", function.generator());
      members.put("expression", function.body() instanceof Expression);
    } else if (node instanceof AssignmentExpression assignment) {
      BinaryOp op = assignment.operator();
      members.put("operator", op == null ? "=" : op.symbol() + "=");
    } else if (node instanceof UnaryExpression) {
      members.put("prefix", true);
    } else if (node instanceof UpdateExpression update) {
      members.put("operator", update.operator().isIncrement() ? "++" : "--");
      members.put("prefix", update.operator().isPrefix());
    } else if (node instanceof ExpressionStatement) {
      members.remove("directive", null);
    } else if (node instanceof ArrayExpression) {
      members.remove("trailingComma");
    } else if (node instanceof Program program) {
      members.remove("module");
      members.put("sourceType", program.module() ? "module" : "script");
    }
  }

  /** Moves some members into an object of their own. */
  private static void group(Map<String, @Nullable Object> members, String name, String... parts) {
    Map<String, @Nullable Object> inner = new LinkedHashMap<>();
    for (String part : parts) {
      inner.put(part, members.remove(part));
    }
    members.put(name, inner);
  }

  private static @Nullable Object valueOf(JsValue value) {
    if (value instanceof JsString text) {
      return text.value();
    }
    boolean infinite = value instanceof JsNumber number && Double.isInfinite(number.value());
    return infinite || value instanceof JsBigInt ? null : value;
  }

  private static @Nullable Object spelled(@Nullable Object value) {
    if (value instanceof BinaryOp op) {
      return op.symbol();
    }
    if (value instanceof UnaryOp op) {
      return op.symbol();
    }
    return value instanceof Enum<?> kind ? kind.name().toLowerCase(Locale.ROOT) : value;
  }

  private static @Nullable Object read(RecordComponent component, Node node) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("a node's record is public", impossible);
    }
  }
}
