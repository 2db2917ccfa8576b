package dev.esops.common;

import dev.esops.JsSymbol;
import dev.esops.JsValue;
import dev.esops.PropertyKey;
import dev.esops.common.library.symbol.SymbolBuiltins;
import dev.esops.common.realm.Blueprint;
import dev.esops.common.realm.Builtin;
import dev.esops.common.realm.Catalogue;
import dev.esops.common.realm.Declaration;
import dev.esops.common.realm.Selection;

/** Reads a table in the notation of {@link Library}, by which it selects among the declarations. */
final class Notation {
  private final Catalogue catalogue;

  private Notation(Catalogue base, StandardMembers standard, String table) {
    catalogue = base.changedBy(selection -> select(selection, standard, table));
  }

  static Catalogue read(StandardMembers standard, String table, Catalogue base) {
    return new Notation(base, standard, table).catalogue;
  }

  private void select(Selection selection, StandardMembers standard, String table) {
    String title = selection.owner().title();
    if (standard == StandardMembers.ORIGINAL) {
      selection.removeRevised();
    }
    for (String line : table.split("\n", -1)) {
      String[] entries = line.split(" ", -1);
      if (entries[0].startsWith(title + "/")) {
        selection.setLength(Integer.parseInt(entries[0].substring(title.length() + 1)));
      } else if (!entries[0].equals(title)) {
        continue;
      }
      for (int i = 1; i < entries.length; i++) {
        if (!entries[i].isEmpty()) {
          selection.put(member(selection.owner(), entries[i]));
        }
      }
    }
  }

  private Declaration member(Blueprint owner, String entry) {
    if (entry.startsWith("!") || entry.startsWith("?")) {
      return new Declaration.Absent(key(entry.substring(1)), 0, entry.startsWith("!"));
    }
    int mark = Math.max(Math.max(entry.indexOf('/'), entry.indexOf('=')), entry.indexOf(':'));
    if (mark < 0) {
      return declared(owner, entry);
    }
    String before = entry.substring(0, mark);
    String after = entry.substring(mark + 1);
    return switch (entry.charAt(mark)) {
      case '/' -> {
        Declaration member = declared(owner, before);
        yield member instanceof Declaration.Method method
            ? method.withLength(Integer.parseInt(after))
            : member;
      }
      case '=' -> Declaration.alias(key(before), 0, target(owner, after));
      default ->
          before.equals("tag")
              ? Declaration.tag(after.replace('_', ' '), 0)
              : declared(owner, after);
    };
  }

  private Builtin target(Blueprint owner, String path) {
    int dot = path.lastIndexOf('.');
    String title = path.substring(0, Math.max(dot, 0));
    Blueprint holder = title.equals(owner.title()) ? owner : catalogue.titled(title);
    if (holder != null
        && declared(holder, path.substring(dot + 1)) instanceof Declaration.Method method) {
      return method.function();
    }
    throw new IllegalStateException("The library has no method named " + path);
  }

  private static Declaration declared(Blueprint owner, String name) {
    PropertyKey key = key(name);
    Declaration member = owner.declared(key);
    if (member != null) {
      return member;
    }
    // The mistake is reported when the member is used, so that the rest of its owner still works.
    return Declaration.computed(
        key,
        0,
        realm -> {
          throw new IllegalStateException(
              "The library declares "
                  + owner.title()
                  + "."
                  + name
                  + ", which no published edition has");
        });
  }

  private static PropertyKey key(String name) {
    if (!name.startsWith("@@")) {
      return JsValue.of(name);
    }
    if (SymbolBuiltins.SYMBOL.declared(JsValue.of(name.substring(2)))
            instanceof Declaration.Value value
        && value.property().value() instanceof JsSymbol symbol) {
      return symbol;
    }
    throw new IllegalStateException("There is no well-known symbol named " + name);
  }
}
