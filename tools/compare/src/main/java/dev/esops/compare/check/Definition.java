package dev.esops.compare.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function or class with a name, which runs only where that name is used. */
final class Definition {
  final List<Flow.Place> uses = new ArrayList<>(1);
  Flow.@Nullable Place place;
  boolean exported;
  Reach reach = Reach.NOWHERE;

  /** Those that it uses or holds, whose reach grows with its own. */
  private final List<Definition> used = new ArrayList<>(0);

  /** Spreads reach from use to definition. What nothing that runs uses may be used from outside. */
  static void settle(Collection<Definition> all) {
    for (Definition definition : all) {
      for (Flow.Place use : definition.uses) {
        if (use.definition != null) {
          use.definition.used.add(definition);
        }
      }
      definition.exported |= definition.uses.isEmpty();
      if (definition.place != null && definition.place.definition != null) {
        definition.place.definition.used.add(definition);
      }
    }
    spread(all);
    for (Definition definition : all) {
      if (definition.reach.equals(Reach.NOWHERE)) {
        definition.exported = true;
        spread(List.of(definition));
      }
    }
  }

  private static void spread(Collection<Definition> changed) {
    Set<Definition> pending = new LinkedHashSet<>(changed);
    while (!pending.isEmpty()) {
      Definition definition = pending.iterator().next();
      pending.remove(definition);
      Reach reach = definition.reach;
      if (definition.exported) {
        Definition outer = definition.place == null ? null : definition.place.definition;
        reach = reach.or(outer == null ? Reach.EVERYWHERE : outer.reach);
      }
      for (int i = 0; i < definition.uses.size() && !reach.equals(Reach.EVERYWHERE); i++) {
        reach = reach.or(definition.uses.get(i).asUse());
      }
      if (!reach.equals(definition.reach)) {
        definition.reach = reach;
        pending.addAll(definition.used);
      }
    }
  }
}
