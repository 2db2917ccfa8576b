package dev.esops.script.statement;

import dev.esops.Operations;
import dev.esops.script.eval.Completion;
import dev.esops.script.eval.Lowering;
import dev.esops.script.eval.Node;
import dev.esops.script.eval.Scope;
import dev.esops.script.eval.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code if} with all its {@code else if}s, kept flat so that a long chain needs no stack. */
public record If(Node[] tests, Statement[] branches, Statement otherwise) implements Statement {
  private static final int LONGEST_NESTED = 6;

  public static Statement of(
      List<? extends Node> tests, List<Statement> branches, Statement otherwise) {
    return new If(tests.toArray(new Node[0]), branches.toArray(new Statement[0]), otherwise);
  }

  @Override
  public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
    int taken = 0;
    while (taken < tests.length && !tests[taken].test(ops, scope)) {
      taken++;
    }
    completion.open();
    return (taken < tests.length ? branches[taken] : otherwise).execute(ops, scope, completion);
  }

  @Override
  public Statement fast(Lowering lowering) {
    Statement rest = lowering.branch(otherwise);
    if (tests.length <= LONGEST_NESTED) {
      for (int i = tests.length - 1; i >= 0; i--) {
        rest = new Fork(lowering.branch(tests[i]), lowering.branch(branches[i]), rest);
      }
      return rest;
    }
    Node[] fastTests = new Node[tests.length];
    Statement[] fastBranches = new Statement[tests.length];
    for (int i = 0; i < tests.length; i++) {
      fastTests[i] = lowering.alternative(tests[i]);
      fastBranches[i] = lowering.alternative(branches[i]);
    }
    return new If(fastTests, fastBranches, rest);
  }

  /** One test. */
  record Fork(Node test, Statement then, Statement otherwise) implements Statement {
    @Override
    public @Nullable Object execute(Operations ops, Scope scope, Completion completion) {
      boolean holds = test.test(ops, scope);
      completion.open();
      return holds
          ? then.execute(ops, scope, completion)
          : otherwise.execute(ops, scope, completion);
    }
  }
}
