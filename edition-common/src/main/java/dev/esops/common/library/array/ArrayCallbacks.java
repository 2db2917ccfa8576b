package dev.esops.common.library.array;

import static dev.esops.common.realm.Declaration.method;

import dev.esops.JsValue;
import dev.esops.common.realm.BuiltinCall;
import dev.esops.common.realm.Declaration;
import dev.esops.trace.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The array methods that call a function for each element. */
final class ArrayCallbacks {
  private ArrayCallbacks() {}

  static List<Declaration> members() {
    return List.of(
        method("every", 1, 2009, in -> JsValue.of(!new Any(in, false).isFound())),
        method("some", 1, 2009, in -> JsValue.of(new Any(in, true).isFound())),
        method("forEach", 1, 2009, in -> new Each(in).result()),
        method("map", 1, 2009, in -> new Mapping(in).result()),
        method("filter", 1, 2009, in -> new Filter(in).result()),
        method("reduce", 1, 2009, in -> new Reduction(in, /* forwards= */ true).result()),
        method("reduceRight", 1, 2009, in -> new Reduction(in, /* forwards= */ false).result()),
        method("find", 1, 2015, in -> new Search(in, /* forwards= */ true).element()),
        method("findIndex", 1, 2015, in -> new Search(in, /* forwards= */ true).position()),
        method("findLast", 1, 2023, in -> new Search(in, /* forwards= */ false).element()),
        method("findLastIndex", 1, 2023, in -> new Search(in, /* forwards= */ false).position()));
  }

  /** Looks for an element that gives a certain answer. */
  private static final class Any extends ElementWalk {
    private final boolean answer;
    private boolean found;

    Any(BuiltinCall in, boolean answer) {
      super(in, /* forwards= */ true);
      this.answer = answer;
    }

    boolean isFound() {
      walk();
      if (!found && Reason.isWanted(in.ops())) {
        ArrayReasons.neverStops(in, at() < 0, answer);
      }
      return found;
    }

    @Override
    protected void take(JsValue element, JsValue result) {
      if (in.ops().toBoolean(result) == answer) {
        if (Reason.isWanted(in.ops())) {
          ArrayReasons.stopsAt(in, element, at(), answer);
        }
        found = true;
        stop();
      }
    }
  }

  private static final class Each extends ElementWalk {
    Each(BuiltinCall in) {
      super(in, /* forwards= */ true);
    }

    JsValue result() {
      walk();
      return JsValue.UNDEFINED;
    }

    @Override
    protected void take(JsValue element, JsValue ignored) {}
  }

  private static final class Mapping extends ElementWalk {
    private final Elements mapped;

    Mapping(BuiltinCall in) {
      super(in, /* forwards= */ true);
      this.mapped = array.newOfSameKind(remaining());
    }

    JsValue result() {
      walk();
      return mapped.object;
    }

    @Override
    protected void take(JsValue element, JsValue result) {
      if (result.isUndefined() && Reason.isWanted(in.ops())) {
        ArrayReasons.mapsToUndefined(in, at());
      }
      mapped.add(at(), result);
    }
  }

  private static final class Filter extends ElementWalk {
    private final Elements kept;
    private long count;

    Filter(BuiltinCall in) {
      super(in, /* forwards= */ true);
      this.kept = array.newOfSameKind(0, remaining());
    }

    JsValue result() {
      walk();
      return kept.object;
    }

    @Override
    protected void take(JsValue element, JsValue result) {
      if (in.ops().toBoolean(result)) {
        kept.add(count++, element);
      }
    }
  }

  private static final class Search extends ElementWalk {
    private @Nullable JsValue found;

    Search(BuiltinCall in, boolean forwards) {
      super(in, forwards);
    }

    JsValue element() {
      search();
      return found == null ? JsValue.UNDEFINED : found;
    }

    JsValue position() {
      search();
      return JsValue.of(found == null ? -1 : index());
    }

    private void search() {
      walk();
      if (found == null && Reason.isWanted(in.ops())) {
        ArrayReasons.neverStops(in, /* empty= */ false, /* sought= */ true);
      }
    }

    @Override
    boolean skipsHoles() {
      return false;
    }

    @Override
    protected void take(JsValue element, JsValue result) {
      if (in.ops().toBoolean(result)) {
        found = element;
        stop();
      }
    }
  }

  private static final class Reduction extends ElementWalk {
    private JsValue total = JsValue.UNDEFINED;

    Reduction(BuiltinCall in, boolean forwards) {
      super(in, forwards);
    }

    JsValue result() {
      JsValue first = in.count() > 1 ? in.arg(1) : advance();
      if (first == null) {
        throw in.typeError(in.name() + " needs an element or an initial value");
      }
      total = first;
      walk();
      return total;
    }

    @Override
    public boolean hasTotal() {
      return true;
    }

    @Override
    public JsValue total() {
      return total;
    }

    @Override
    public JsValue receiver() {
      return JsValue.UNDEFINED;
    }

    @Override
    protected void take(JsValue element, JsValue result) {
      total = result;
    }
  }
}
