package dev.esops.script.compile;

import dev.esops.JsObject;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.internal.PropertyTable;
import dev.esops.interop.JavaResults;
import dev.esops.script.eval.Charged;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Placed;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.WholeRun;
import dev.esops.script.fast.Choices;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Values;
import dev.esops.script.statement.Bodies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Generates the end of a {@link WholeRun}. An object or array that is written as the result is seen
 * by no script, so if it holds only primitives it is made as Java's map or list at once.
 */
final class Results {
  /** A literal with its members, or else a value that has been evaluated. */
  private record Part(Node node, List<Part> members, @Nullable Value value) {}

  private final Unit unit;
  private final Assembler out;
  private final Local asTest;

  Results(Unit unit, Local asTest) {
    this.unit = unit;
    this.out = unit.out;
    this.asTest = asTest;
  }

  /** Returns what {@link Program#finish} makes of the node's value. */
  void give(Node node) {
    out.places.run(node.place(), () -> giveInPlace(node));
  }

  private void giveInPlace(Node node) {
    if (node instanceof Placed.Value placed) {
      give(placed.node());
    } else if (node instanceof Charged.Value charged) {
      out.spend(charged.work());
      give(charged.node());
    } else if (node instanceof Bodies.Ending body) {
      unit.statements.emit(body.statements());
      give(body.result());
    } else if (node instanceof Choices.FirstOf choices
        && choices.results().stream().anyMatch(result -> membersOf(result) != null)) {
      for (int i = 0; i < choices.conditions().size(); i++) {
        Label next = new Label();
        unit.conditions.jumpIf(false, choices.conditions().get(i), next);
        give(choices.results().get(i));
        out.place(next);
      }
      give(choices.otherwise());
    } else if (Conditions.isTest(node)) {
      Label no = new Label();
      unit.conditions.jumpIf(false, node, no);
      out.give(out.inline(Results.class, "truth", true));
      out.place(no);
      out.give(out.inline(Results.class, "truth", false));
    } else {
      giveParts(evaluate(node));
    }
  }

  private Part evaluate(Node node) {
    List<Node> members = membersOf(node);
    if (members == null) {
      return new Part(node, List.of(), unit.expressions.kept(unit.expressions.value(node)));
    }
    List<Part> parts = new ArrayList<>();
    members.forEach(member -> parts.add(evaluate(member)));
    return new Part(node, parts, null);
  }

  private static @Nullable List<Node> membersOf(Node node) {
    Values values =
        node instanceof Literals.NewArray array
            ? array.elements()
            : node instanceof Literals.NewObject object && object.blank().plainEntries() != null
                ? object.properties()
                : null;
    return values instanceof Values.Each each && each.nodes().size() <= Values.Each.FREE_VALUES
        ? each.nodes()
        : null;
  }

  private void giveParts(Part whole) {
    Label general = new Label();
    out.jumpIf(true, asTest, general);
    int members = requirePrimitives(whole, general) - 1;
    if (members > 0) {
      out.invoke(JavaResults.class, "payForMembers", members);
    }
    out.give(forJava(whole));
    out.place(general);
    // What converting the result throws has no place in the script.
    Value result = forScript(whole);
    out.places.nowhere(() -> out.give(out.inline(Program.class, "finish", result, asTest)));
  }

  /** Gives the number of parts. */
  private int requirePrimitives(Part part, Label otherwise) {
    if (part.value != null && !part.value.isNumber()) {
      out.jumpIf(
          false, out.inline(Results.class, "isPrimitive", part.value.objectHalf()), otherwise);
    }
    return 1 + part.members.stream().mapToInt(each -> requirePrimitives(each, otherwise)).sum();
  }

  private Local forJava(Part part) {
    if (part.value != null) {
      return out.call(Results.class, "primitive", part.value.numberHalf(), part.value.objectHalf());
    }
    if (part.node instanceof Literals.NewObject object) {
      Local map = out.call(JavaResults.class, "newMap", part.members.size());
      List<PropertyKey> names = object.blank().keys(part.members.size());
      for (int i = 0; i < names.size(); i++) {
        Object name = PropertyTable.nameOf(names.get(i));
        out.invoke(Results.class, "put", map, name, forJava(part.members.get(i)));
      }
      return map;
    }
    Local list = out.call(Results.class, "newList", part.members.size());
    part.members.forEach(member -> out.invoke(Results.class, "add", list, forJava(member)));
    return list;
  }

  private Value forScript(Part part) {
    if (part.value != null) {
      return part.value;
    }
    Object members = out.array(JsValue.class, part.members.stream().map(this::forScript).toList());
    return Value.in(
        part.node instanceof Literals.NewObject object
            ? out.call(Literals.NewObject.class, "of", object.blank(), members)
            : out.call(Literals.NewArray.class, "of", members));
  }

  static Object truth(boolean truth) {
    return truth;
  }

  static boolean isPrimitive(@Nullable JsValue object) {
    return !(object instanceof JsObject);
  }

  static @Nullable Object primitive(double number, @Nullable JsValue object) {
    return object == null ? (Object) number : JavaResults.primitive(object);
  }

  static void put(Map<String, @Nullable Object> map, String name, @Nullable Object member) {
    map.put(name, member);
  }

  static List<@Nullable Object> newList(int size) {
    return new ArrayList<>(size);
  }

  static void add(List<@Nullable Object> list, @Nullable Object member) {
    list.add(member);
  }
}
