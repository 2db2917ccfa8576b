package dev.esops.script.eval;

import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.common.algorithm.Perform;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.Origin;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module's variables. The slot of an import stays empty, and reading it reads the exporter's. */
public final class ModuleScope extends LocalScope {
  private record Exported(ModuleScope scope, int slot) implements Copyable {

    @Override
    public Exported copy(Copier copier) {
      return new Exported(copier.of(scope), slot);
    }
  }

  public final String name;
  private final @Nullable Exported[] imports;
  private @Nullable JsObject meta;

  /** In a copy, it has each import that is still null here. */
  private @Nullable Origin<ModuleScope> importer;

  private ModuleScope(TopScope top, Layout layout, String name) {
    super(top, layout, new JsValue[layout.size()]);
    this.name = name;
    this.imports = new Exported[layout.size()];
  }

  private ModuleScope(ModuleScope original, Copier copier) {
    super(original, copier);
    this.name = original.name;
    this.imports = new Exported[original.imports.length];
    this.importer = copier.origin(original, survey -> survey.ofAll(original.imports));
    copier.later(() -> meta = copier.ofNullable(original.meta));
  }

  @Override
  public ModuleScope copy(Copier copier) {
    return new ModuleScope(this, copier);
  }

  /** The scope for a module that the script with this outermost scope has led to. */
  public static ModuleScope beside(Operations ops, TopScope importer, Layout layout, String name) {
    ModuleScope scope = new ModuleScope(importer.sibling(ops), layout, name);
    layout.prepare(ops, scope);
    return scope;
  }

  /** Makes a name stand for the variable of another module, or of this one. */
  public void bind(JsString local, ModuleScope exporter, JsString exported) {
    imports[layout.slotOf(local)] = new Exported(exporter, exporter.layout.slotOf(exported));
  }

  public void initialize(JsString local, JsValue value) {
    initialize(layout.slotOf(local), value);
  }

  public JsObject meta(Operations ops) {
    if (meta == null) {
      JsObject made = new JsObject(null);
      ops.settings()
          .modules()
          .map(resolver -> resolver.meta(name))
          .orElse(Map.of())
          .forEach(
              (key, value) ->
                  Perform.createDataProperty(ops, made, JsValue.of(key), ops.fromJava(value)));
      meta = made;
    }
    return meta;
  }

  @Override
  JsValue uninitialized(Operations ops, int slot) {
    if (imports[slot] == null && importer != null) {
      imports[slot] = importer.fetch(importer.original().imports[slot]);
    }
    Exported source = imports[slot];
    return source != null ? source.scope.at(ops, source.slot) : super.uninitialized(ops, slot);
  }
}
