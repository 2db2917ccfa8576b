package dev.esops.compare.check;

import dev.esops.BinaryOp;
import dev.esops.JsValue;
import dev.esops.UnaryOp;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.AssignmentExpression;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.BlockStatement;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.ChainExpression;
import dev.esops.syntax.tree.ConditionalExpression;
import dev.esops.syntax.tree.Expression;
import dev.esops.syntax.tree.FunctionNode;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Literal;
import dev.esops.syntax.tree.LogicalExpression;
import dev.esops.syntax.tree.MemberExpression;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ReturnStatement;
import dev.esops.syntax.tree.SequenceExpression;
import dev.esops.syntax.tree.UnaryExpression;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out a condition for every edition at once, as far as their built-ins decide it. */
final class FeatureTests {
  private static final int DEEPEST = 60;

  /** A function or a {@code try} block with more characters than this is more than a test. */
  private static final int LONGEST_TEST = 1500;

  private final BuiltIns builtIns;
  private final Polyfills polyfills;
  private final Assignments assignments;
  private final Names names;
  private final RegExps regExps;
  private final Hints hints;
  private final IdentityHashMap<Object, Truth> known = new IdentityHashMap<>();
  private final Map<String, Long> doubtByKey = new HashMap<>();
  private final IdentityHashMap<Node, Long> mentions = new IdentityHashMap<>();
  private int depth;

  FeatureTests(
      BuiltIns builtIns,
      Polyfills polyfills,
      Assignments assignments,
      Names names,
      RegExps regExps) {
    this.builtIns = builtIns;
    this.polyfills = polyfills;
    this.assignments = assignments;
    this.names = names;
    this.regExps = regExps;
    this.hints = new Hints(builtIns, polyfills);
  }

  Truth of(Node condition) {
    return remembered(condition, () -> evaluate(condition));
  }

  /** A variable that is defined by itself finds the placeholder. */
  private Truth remembered(Object subject, Supplier<Truth> work) {
    Truth truth = known.get(subject);
    if (truth != null || depth > DEEPEST) {
      return truth != null ? truth : Truth.UNKNOWN;
    }
    known.put(subject, Truth.UNKNOWN);
    depth++;
    truth = work.get();
    depth--;
    known.put(subject, truth);
    return truth;
  }

  private Truth evaluate(Node node) {
    if (Shapes.isNullish(node)) {
      return Truth.in(0);
    } else if (node instanceof Identifier name) {
      return name(name);
    } else if (node instanceof MemberExpression member) {
      return member(member.object(), Shapes.key(member));
    } else if (node instanceof Literal literal && literal.value().isBoolean()) {
      return Truth.in(literal.value().equals(JsValue.TRUE) ? EditionSets.ALL : 0);
    } else if (node instanceof UnaryExpression unary) {
      return unary(unary);
    } else if (node instanceof LogicalExpression logical) {
      Truth left = of(logical.left());
      Truth right = of(logical.right());
      return logical.operator() == BinaryOp.AND ? left.and(right) : left.or(right);
    } else if (node instanceof ConditionalExpression choice) {
      return of(choice.test()).choose(of(choice.consequent()), of(choice.alternate()));
    } else if (node instanceof BinaryExpression binary) {
      return binary(binary);
    } else if (node instanceof CallExpression call) {
      return call(call);
    } else if (node instanceof ChainExpression chain) {
      return of(chain.expression());
    } else if (node instanceof AssignmentExpression assignment && assignment.operator() == null) {
      return of(assignment.right());
    } else if (node instanceof SequenceExpression sequence) {
      return of(sequence.expressions().get(sequence.expressions().size() - 1));
    }
    return Truth.UNKNOWN;
  }

  private Truth unary(UnaryExpression unary) {
    if (unary.operator() != UnaryOp.NOT) {
      return Truth.doubtful(of(unary.argument()).singlesOut());
    }
    // Minifiers write true and false as !0 and !1.
    return unary.argument() instanceof Literal literal && literal.value().isNumber()
        ? Truth.in(literal.value().equals(JsValue.of(0)) ? EditionSets.ALL : 0)
        : of(unary.argument()).not();
  }

  private Truth name(Identifier name) {
    if (names.isFree(name) && builtIns.isKnown(name.name())) {
      return presence(name.name());
    }
    String builtIn = names.of(name);
    if (builtIn != null) {
      return presence(builtIn);
    }
    Variable variable = assignments.variable(name);
    Truth truth =
        variable == null ? Truth.UNKNOWN : remembered(variable, () -> stored(name, variable));
    return truth.equals(Truth.UNKNOWN) ? Truth.doubtful(hints.ofFlag(name.name())) : truth;
  }

  private Truth stored(Identifier name, Variable variable) {
    Assignments.Write only = assignments.only(name);
    if (only == null || !only.keys().isEmpty()) {
      return Truth.doubtful(doubt(assignments.to(variable)));
    }
    Truth value = of(only.value());
    return only.control() == null || value.singlesOut() != 0
        ? value
        : Truth.doubtful(doubt(List.of(only)));
  }

  private Truth member(Node object, @Nullable String key) {
    String builtIn = names.tested(object, key);
    if (builtIn != null) {
      return presence(builtIn);
    }
    if (key == null) {
      return Truth.UNKNOWN;
    }
    // Nothing has a member where it is missing itself, as with Symbol.observable.
    return names.of(object) != null
        ? of(object).and(Truth.UNKNOWN)
        : Truth.doubtful(doubtOfKey(key));
  }

  private long doubtOfKey(String key) {
    Long doubt = doubtByKey.get(key);
    if (doubt == null) {
      doubtByKey.put(key, 0L);
      List<Assignments.Write> writes = assignments.toKey(key);
      // A key that is written all over a program is not one flag.
      doubt = hints.ofFlag(key) | (writes.size() <= 3 ? doubt(writes) : 0);
      doubtByKey.put(key, doubt);
    }
    return doubt;
  }

  private Truth presence(String builtIn) {
    long editions = polyfills.editionsWith(builtIn);
    return editions == EditionSets.ALL ? Truth.UNKNOWN : Truth.in(editions);
  }

  private Truth binary(BinaryExpression binary) {
    BinaryOp operator = binary.operator();
    if (operator == BinaryOp.IN) {
      return member(binary.right(), Shapes.text(binary.left()));
    }
    boolean swapped = Shapes.isTypeof(binary.right()) || Shapes.isNullish(binary.left());
    Expression subject = swapped ? binary.right() : binary.left();
    Expression other = swapped ? binary.left() : binary.right();
    boolean negated = operator == BinaryOp.NOT_EQUAL || operator == BinaryOp.STRICT_NOT_EQUAL;
    Truth equal;
    if (subject instanceof UnaryExpression typeof && Shapes.isTypeof(typeof)) {
      String type = Shapes.text(assignments.resolved(other));
      Truth defined = of(typeof.argument());
      if ("u".equals(type) && (operator == BinaryOp.LESS || operator == BinaryOp.GREATER)) {
        // Minifiers compare with "u", which only "undefined" comes after.
        return (operator == BinaryOp.LESS) != swapped ? defined : defined.not();
      } else if (type == null || type.equals("boolean") || !Shapes.isEquality(operator)) {
        return Truth.doubtful(defined.singlesOut());
      }
      // A built-in is asked for the type that it has, but a variable may have any.
      Truth ofType = names.of(typeof.argument()) != null ? defined : defined.and(Truth.UNKNOWN);
      equal = type.equals("undefined") ? defined.not() : ofType;
    } else if (!Shapes.isEquality(operator)) {
      return Truth.UNKNOWN;
    } else if (Shapes.isNullish(other)) {
      equal = of(subject).not();
    } else {
      return Truth.doubtful(doubtOfOperand(subject) | doubtOfOperand(other));
    }
    return negated ? equal.not() : equal;
  }

  /** A built-in that is compared with something is being used, but a flag is being read. */
  long doubtOfOperand(Node operand) {
    String text = Shapes.text(assignments.resolved(operand));
    return text != null
        ? hints.ofTag(text)
        : names.of(operand) == null ? of(operand).singlesOut() : 0;
  }

  private Truth call(CallExpression call) {
    List<Expression> arguments = call.arguments();
    FunctionNode invoked = Shapes.invoked(call);
    if (arguments.isEmpty() || invoked != null) {
      Node callee = invoked != null ? invoked : assignments.resolved(call.callee());
      Node result = callee instanceof FunctionNode function ? onlyResult(function) : null;
      return result != null ? of(result) : Truth.doubtful(doubtOfCalling(callee));
    }
    if ("Boolean".equals(names.of(call.callee()))) {
      return of(arguments.get(0));
    }
    long doubt = hints.ofPredicate(call.callee());
    if (Shapes.inspects(call)) {
      Node owner = call.callee() instanceof MemberExpression member ? member.object() : null;
      for (Expression argument : arguments) {
        String key = Shapes.text(argument);
        doubt |=
            argument instanceof FunctionNode
                ? mentioned(argument)
                : key != null && owner != null
                    ? lacking(names.tested(owner, key))
                    : lacking(names.of(argument));
        owner = argument;
      }
    }
    return Truth.doubtful(doubt);
  }

  private long doubtOfCalling(Node callee) {
    if (callee instanceof FunctionNode) {
      return mentioned(callee);
    }
    Variable variable = assignments.variable(callee);
    List<Assignments.Write> writes =
        variable != null
            ? assignments.to(variable)
            : callee instanceof MemberExpression member && names.of(member) == null
                ? assignments.toKey(Objects.toString(Shapes.key(member), ""))
                : List.of();
    long doubt = names.of(callee) == null ? of(callee).doubt() : 0;
    for (Assignments.Write write : writes.size() <= 3 ? writes : List.<Assignments.Write>of()) {
      doubt |= write.value() instanceof FunctionNode ? mentioned(write.value()) : 0;
    }
    return doubt;
  }

  private static @Nullable Node onlyResult(FunctionNode function) {
    if (!(function.body() instanceof BlockStatement block)) {
      return function.body();
    }
    return block.body().size() == 1 && block.body().get(0) instanceof ReturnStatement only
        ? only.argument()
        : null;
  }

  /** The editions for which these writes may store something else than for the newest. */
  private long doubt(List<Assignments.Write> writes) {
    long doubt = 0;
    for (Assignments.Write write : writes) {
      Truth value = of(write.value());
      doubt |=
          write.keys().isEmpty()
              ? value.singlesOut()
              : doubtOfKey(write.keys().get(write.keys().size() - 1));
      // Only true or false makes a flag of whatever is set under a test.
      if (value.holds() == 0 || value.fails() == 0 || write.value() instanceof Literal) {
        for (Assignments.Control at = write.control(); at != null; at = at.outer()) {
          doubt |=
              at.node() instanceof BlockStatement
                  ? mentioned(at.node())
                  : of(at.node()).singlesOut();
        }
      } else if (write.control() != null && write.control().node() instanceof BlockStatement) {
        doubt |= mentioned(write.value());
      }
    }
    return doubt;
  }

  /** The editions that lack something that a short piece of code names. */
  private long mentioned(Node code) {
    if (code.end() - code.start() > LONGEST_TEST) {
      return 0;
    }
    return mentions.computeIfAbsent(
        code,
        unused -> {
          long[] lacking = {0};
          code.walk(
              (node, parent) -> {
                RegExps.Verdict pattern = regExps.ofCall(node, names, assignments);
                lacking[0] |= pattern != null ? ~pattern.editions() : lacking(names.of(node));
                return true;
              });
          return lacking[0];
        });
  }

  private long lacking(@Nullable String builtIn) {
    return builtIn == null || builtIn.equals("undefined") ? 0 : ~polyfills.editionsWith(builtIn);
  }
}
