package dev.esops.script.expression;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.common.algorithm.Perform;
import dev.esops.common.realm.OwnKeys;
import dev.esops.script.eval.Expr;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Walk;
import dev.esops.script.runtime.Call;
import dev.esops.spi.Budget;
import dev.esops.spi.Feature;
import dev.esops.spi.Form;
import dev.esops.spi.Operand;
import dev.esops.spi.Reference;
import dev.esops.trace.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A function and then a template, which calls it with the template's texts and substitutions. */
public final class TaggedTemplate extends Link {
  public final List<Element> substitutions;
  public final Node texts;

  /** {@code cooked} has undefined for a text with a bad escape. */
  public TaggedTemplate(
      Span span, Expr tag, List<JsValue> cooked, List<JsValue> raw, List<Element> substitutions) {
    super(span, tag.place(), tag);
    this.texts = new Texts(cooked, raw);
    this.substitutions = substitutions;
  }

  @Override
  Reference extend(Operations ops, Scope scope, Operand operand) {
    ops.budget().spend(1);
    Walk walk = Walk.begin(ops, Form.TAGGED_TEMPLATE, span);
    walk.to("tagRef");
    Reference tag = operand.reference(ops);
    JsValue function = walk.to("tagFunc").gives(valueOf(ops, tag));
    walk.to("value");
    List<JsValue> arguments = new ArrayList<>(List.of(texts.value(ops, scope)));
    Collections.addAll(arguments, Element.evaluateAll(substitutions, ops, scope));
    JsValue self = OptionalAccess.thisOf(ops, tag);
    JsValue result =
        Perform.call(
            ops,
            Call.callable(ops, Site.naming(left), function, self),
            self,
            arguments.toArray(new JsValue[0]));
    return Reference.value(walk.ends(walk.gives(result)));
  }

  /** The frozen array that a tag receives, which is one object for each place and realm. */
  private static final class Texts implements Node {
    private final List<JsValue> cooked;
    private final List<JsValue> raw;
    private @Nullable String joined;

    Texts(List<JsValue> cooked, List<JsValue> raw) {
      this.cooked = cooked;
      this.raw = raw;
    }

    @Override
    public JsValue value(Operations ops, Scope scope) {
      Map<Object, JsObject> made = scope.top().templates(ops);
      Object key = ops.edition().supports(Feature.SHARED_TEMPLATE_OBJECTS) ? textKey(ops) : this;
      JsObject template = made.get(key);
      if (template == null) {
        ops.budget().allocate(4L * Budget.PROPERTY_BYTES);
        template = ops.realm().newArray(cooked);
        template.defineOwnProperty(
            ops,
            JsValue.of("raw"),
            PropertyDescriptor.constant(frozen(ops, ops.realm().newArray(raw))));
        made.put(key, frozen(ops, template));
      }
      return template;
    }

    /** The raw texts as one string. No text can hold what parts them. */
    private String textKey(Operations ops) {
      String key = joined;
      if (key == null) {
        StringJoiner texts = new StringJoiner("\r");
        for (JsValue text : raw) {
          texts.add(((JsString) text).value());
        }
        key = texts.toString();
        joined = key;
      }
      ops.budget().spend(key.length() / Budget.BULK_CHARACTERS_PER_WORK);
      return key;
    }

    private static JsObject frozen(Operations ops, JsObject array) {
      for (PropertyKey key : OwnKeys.of(ops, array)) {
        array.defineOwnProperty(
            ops, key, PropertyDescriptor.EMPTY.withWritable(false).withConfigurable(false));
      }
      array.preventExtensions();
      return array;
    }
  }
}
