package example;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.common.LibraryChanges;
import dev.esops.spi.DerivedEdition;
import dev.esops.spi.Operand;
import dev.esops.spi.Realm;
import dev.esops.trace.Clause;
import dev.esops.trace.Steps;
import java.util.List;
import java.util.Set;

/** An imaginary standard: ES2019 with {@code ??}, without chance, and in fewer chapters. */
public final class AcmeEdition extends DerivedEdition {
  private static final Clause COALESCE =
      Clause.of(
          "5.17",
          "operator ??",
          "left, right",
          """
          1  ~ evaluate the left side
          2  ~ take its value
          3  if {left} is neither undefined nor null: it is the answer
          4  ~ evaluate the right side
          5  the answer is its value, {right}
          """);

  private static final LibraryChanges NO_CHANCE = LibraryChanges.NONE.removing("Math", "random");

  public AcmeEdition() {
    super("acme", "es2019");
  }

  @Override
  public String title() {
    return "Acme Script";
  }

  @Override
  public int year() {
    return 2019;
  }

  @Override
  protected Set<Capability> added() {
    return Set.of(BinaryOp.COALESCE);
  }

  @Override
  public Realm newRealm(Settings settings) {
    return NO_CHANCE.applyTo(super.newRealm(settings));
  }

  @Override
  protected String textChanges() {
    return """
        text https://example.org/acme/
        7 -> 4
        12 -> 5
        clause Abstract Equality Comparison
          named Equals
          before 1  ~ neither {x} nor {y} is a reference
        """;
  }

  @Override
  protected List<Clause> ownClauses() {
    return List.of(COALESCE);
  }

  @Override
  public JsValue binary(Operations ops, BinaryOp op, Operand left, Operand right) {
    if (op != BinaryOp.COALESCE) {
      return super.binary(ops, op, left, right);
    }
    Steps s = COALESCE.enter(ops);
    JsValue value = left.read(ops, s, "1", "2");
    return s.returns(s.step("3").holds(!value.isNullish()) ? value : right.read(ops, s, "4", "5"));
  }
}
