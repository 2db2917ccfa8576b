package dev.esops.syntax.parser;

import dev.esops.syntax.tree.ClassElement;
import dev.esops.syntax.tree.MethodDefinition;
import dev.esops.syntax.tree.PrivateIdentifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The private names of one class, which may be used before they are declared. */
final class PrivateNames {
  private final Parser parser;
  private final @Nullable PrivateNames outer;
  private final List<PrivateIdentifier> used = new ArrayList<>();

  /** The element that declared each name; null once both halves of an accessor have. */
  private final Map<String, @Nullable ClassElement> declared = new HashMap<>();

  PrivateNames(Parser parser) {
    this.parser = parser;
    this.outer = parser.privateNames;
  }

  static void use(Parser parser, @Nullable PrivateNames names, PrivateIdentifier name) {
    if (names == null) {
      throw parser.error(parser.grammar.show(name) + " is not declared by a class around it", name);
    }
    names.used.add(name);
  }

  void declare(PrivateIdentifier name, ClassElement element) {
    boolean repeated = declared.containsKey(name.name());
    ClassElement other = declared.put(name.name(), repeated ? null : element);
    if (repeated && !areHalvesOfAccessor(other, element)) {
      throw parser.error(parser.grammar.show(name) + " has already been declared", name);
    }
    if (name.name().equals("constructor")) {
      throw parser.error("#constructor cannot be a private name", name);
    }
  }

  /** Leaves what the class does not declare to the one around it, and gives that one's names. */
  @Nullable PrivateNames close() {
    parser.in.budget.spend(used.size());
    for (PrivateIdentifier name : used) {
      if (!declared.containsKey(name.name())) {
        use(parser, outer, name);
      }
    }
    return outer;
  }

  private static boolean areHalvesOfAccessor(@Nullable ClassElement first, ClassElement second) {
    return first instanceof MethodDefinition a
        && second instanceof MethodDefinition b
        && a.isStatic() == b.isStatic()
        && EnumSet.of(a.kind(), b.kind())
            .equals(EnumSet.of(MethodDefinition.Kind.GET, MethodDefinition.Kind.SET));
  }
}
