package dev.esops.common.algorithm;

import dev.esops.BinaryOp;
import dev.esops.Operation;
import dev.esops.UnaryOp;
import dev.esops.spi.Form;
import dev.esops.spi.UpdateOp;
import dev.esops.trace.Clause;
import dev.esops.trace.ClauseKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of one topic of an edition's text, collected as they are declared. Fill it while its
 * owning class is initialised; after that it is only read, and threads may share it.
 */
public final class Topic {
  final List<Clause> clauses = new ArrayList<>();
  private final Map<UnaryOp, Clause> unary = new EnumMap<>(UnaryOp.class);
  private final Map<BinaryOp, Clause> binary = new EnumMap<>(BinaryOp.class);
  private final Map<UpdateOp, Clause> updates = new EnumMap<>(UpdateOp.class);
  private final Map<Form, Clause> forms = new EnumMap<>(Form.class);
  private final Map<Operation, Clause> operations = new EnumMap<>(Operation.class);
  @Nullable Clause numberToString;
  private final @Nullable String address;

  /** A topic whose links are {@code address} and then an anchor; with null, it has no links. */
  public Topic(@Nullable String address) {
    this.address = address;
  }

  /** Every clause of these topics. */
  public static List<Clause> clausesOf(Topic... topics) {
    List<Clause> all = new ArrayList<>();
    for (Topic topic : topics) {
      all.addAll(topic.clauses);
    }
    return List.copyOf(all);
  }

  /** The clause with this number, which is also its anchor. */
  public Place at(String number) {
    return at(number, number);
  }

  /** The clause with this number and anchor. */
  public Place at(String number, String anchor) {
    return new Place(this, number, address == null ? null : address.concat(anchor), "");
  }

  /** The clause declared for this operator. */
  public Clause clauseOf(UnaryOp op) {
    return Objects.requireNonNull(unary.get(op));
  }

  /** The clause declared for this operator. */
  public Clause clauseOf(BinaryOp op) {
    return Objects.requireNonNull(binary.get(op));
  }

  /** The clause declared for this use of {@code ++} or {@code --}. */
  public Clause clauseOf(UpdateOp update) {
    return Objects.requireNonNull(updates.get(update));
  }

  /** The clause declared for this form, or null. */
  public @Nullable Clause clauseOf(Form form) {
    return forms.get(form);
  }

  /** The clause of a shared algorithm that was declared for this operation, or null. */
  public @Nullable Clause clauseOf(Operation operation) {
    return operations.get(operation);
  }

  void index(ClauseKind kind, Clause clause) {
    if (kind instanceof UnaryOp op) {
      unary.put(op, clause);
    } else if (kind instanceof BinaryOp op) {
      binary.put(op, clause);
    } else if (kind instanceof UpdateOp update) {
      updates.put(update, clause);
    } else if (kind instanceof Form form) {
      forms.put(form, clause);
    } else if (kind instanceof Operation operation) {
      operations.put(operation, clause);
    }
  }
}
