package dev.esops.common.operation;

import dev.esops.Operation;
import dev.esops.trace.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The clauses of one class of this package, collected as it is initialised. */
final class SharedClauses {
  private final List<Clause> declared = new ArrayList<>();

  /** Those of the whole package. */
  static List<Clause> all() {
    return Stream.of(
            Descriptors.CLAUSES,
            ValueTests.CLAUSES,
            PropertyReads.CLAUSES,
            PropertyWrites.CLAUSES,
            FunctionCalls.CLAUSES,
            IntegrityLevels.CLAUSES,
            ArrayLikes.CLAUSES,
            OwnProperties.CLAUSES,
            PrivateElements.CLAUSES,
            Groups.CLAUSES,
            IteratorOpening.CLAUSES,
            IteratorStepping.CLAUSES,
            IteratorClosing.CLAUSES,
            IteratorLists.CLAUSES,
            OrdinarySet.CLAUSES)
        .flatMap(each -> each.declared.stream())
        .toList();
  }

  /** Declares an algorithm that traces show only when it matters. */
  Clause quiet(String name, String parameters, String steps) {
    return keep(unplaced(name, parameters, steps).quiet());
  }

  /** Declares an algorithm that traces always show. */
  Clause shown(String name, String parameters, String steps) {
    return keep(unplaced(name, parameters, steps));
  }

  private Clause keep(Clause clause) {
    declared.add(clause);
    return clause;
  }

  private static Clause unplaced(String name, String parameters, String steps) {
    Clause clause = Clause.of("0", name, parameters, steps).shared();
    String usualName = name.split(" ", 2)[0];
    for (Operation operation : Operation.values()) {
      if (operation.description().equals(usualName)) {
        return clause.defining(operation);
      }
    }
    return clause;
  }
}
