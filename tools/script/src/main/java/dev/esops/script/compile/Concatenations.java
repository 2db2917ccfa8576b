package dev.esops.script.compile;

import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;

import dev.esops.BinaryOp;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.script.eval.Node;
import dev.esops.script.fast.Constant;
import dev.esops.script.fast.Literals;
import dev.esops.script.fast.Operator;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Generates templates and chains of {@code +} on text, which make one string and no others. */
final class Concatenations {
  /** The JVM takes long to link a concatenation of many strings. */
  private static final int MOST_AT_ONCE = 12;

  private static final Handle LINKER =
      new Handle(
          H_INVOKESTATIC,
          Type.getInternalName(StringConcatFactory.class),
          "makeConcat",
          MethodType.methodType(
                  CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class)
              .toMethodDescriptorString(),
          false);

  private final Unit unit;

  Concatenations(Unit unit) {
    this.unit = unit;
  }

  /** A node that {@link #isConcatenation}. */
  Value chain(Operator node) {
    List<Object> pieces = new ArrayList<>();
    addPieces(node, pieces);
    return joined(pieces);
  }

  Value template(Literals.Text node) {
    List<Object> pieces = new ArrayList<>();
    for (int i = 0; i < node.texts().size(); i++) {
      if (node.texts().get(i).length() > 0) {
        pieces.add(node.texts().get(i));
      }
      if (i < node.substitutions().size()) {
        pieces.add(
            unit.out.call(
                Texts.class, "piece", unit.expressions.value(node.substitutions().get(i)), true));
      }
    }
    return joined(pieces);
  }

  /** Whether it is a {@code +} of which each operand can become text as soon as it is evaluated. */
  static boolean isConcatenation(Node node) {
    return node instanceof Operator operator
        && operator.op() == BinaryOp.ADD
        && (isText(operator.left())
            || isText(operator.right())
            || isConcatenation(operator.left()));
  }

  private static boolean isText(Node node) {
    return node instanceof Constant constant && constant.known().isString();
  }

  private void addPieces(Node node, List<Object> pieces) {
    if (node instanceof Operator operator && isConcatenation(node)) {
      unit.out.places.run(
          operator.place(),
          () -> {
            addPieces(operator.left(), pieces);
            addPieces(operator.right(), pieces);
          });
    } else if (node instanceof Constant constant && isText(node)) {
      pieces.add(constant.known());
    } else {
      pieces.add(unit.out.call(Texts.class, "piece", unit.expressions.value(node), false));
    }
  }

  private Value joined(List<Object> pieces) {
    if (pieces.isEmpty()) {
      return Value.of(JsValue.of(""));
    }
    Assembler out = unit.out;
    Local result = out.newLocal(JsValue.class);
    Label lazily = new Label();
    Label end = new Label();
    List<Object> texts = new ArrayList<>();
    for (Object piece : pieces) {
      texts.add(shortText(piece, lazily));
      if (texts.size() == MOST_AT_ONCE) {
        texts = new ArrayList<>(List.of(concatenated(texts)));
      }
    }
    out.set(result, out.inline(Texts.class, "paidFor", concatenated(texts), pieces.size()));
    out.jump(end);
    out.place(lazily);
    out.set(result, out.inline(Texts.class, "joinLazily", out.array(Object.class, pieces)));
    out.place(end);
    return Value.in(result);
  }

  private Object shortText(Object piece, Label otherwise) {
    String constant = piece instanceof JsString ? Texts.shortText(piece) : null;
    if (constant != null) {
      return constant;
    }
    Local text = unit.out.call(Texts.class, "shortText", piece);
    unit.out.jumpIfNull(text, otherwise);
    return text;
  }

  private Local concatenated(List<Object> texts) {
    Assembler out = unit.out;
    texts.forEach(text -> out.push(text, String.class));
    MethodType type =
        MethodType.methodType(String.class, Collections.nCopies(texts.size(), String.class));
    out.code.visitInvokeDynamicInsn("concat", type.toMethodDescriptorString(), LINKER);
    return out.pop(out.newLocal(String.class));
  }
}
