package dev.esops.script.modules;

import dev.esops.ErrorType;
import dev.esops.JsException;
import dev.esops.JsObject;
import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.library.promise.PromiseObject;
import dev.esops.common.realm.ExoticObject;
import dev.esops.internal.Trail;
import dev.esops.internal.limits.CallFailures;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.NotCopyable;
import dev.esops.internal.prelude.Origin;
import dev.esops.script.eval.ModuleScope;
import dev.esops.script.modules.ModuleCode.Imported;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A module in one realm: its variables, and where each of its exports is. */
public final class ModuleRecord implements Copyable {
  /** A module's variable, or with no {@code name} its namespace. */
  record Export(ModuleRecord module, @Nullable JsString name) implements Copyable {

    @Override
    public Export copy(Copier copier) {
      return new Export(copier.of(module), name);
    }

    JsValue read(Operations ops) {
      return name == null ? module.namespace(ops) : module.scope.get(ops, name, true);
    }
  }

  private record Asked(ModuleRecord module, JsString name) {}

  /** Stands for a name that two modules of {@code export *} both have. */
  private static final Object AMBIGUOUS = new Object();

  final ModuleCode code;
  final ModuleScope scope;

  /** The module for each of its requests that has been loaded. */
  final Map<Request, ModuleRecord> dependencies = new LinkedHashMap<>();

  final Evaluation evaluation = new Evaluation(this);
  boolean linked;
  private @Nullable JsObject namespace;

  /** Has the dependencies, if this is a copy. */
  private @Nullable Origin<ModuleRecord> origin;

  ModuleRecord(ModuleCode code, ModuleScope scope) {
    this.code = code;
    this.scope = scope;
  }

  private ModuleRecord(ModuleRecord original, Copier copier) {
    this(original.code, copier.of(original.scope));
    if (!original.evaluation.hasSucceeded()) {
      throw new NotCopyable("a module that has not run to its end");
    }
    this.linked = true;
    evaluation.skip();
    this.origin =
        copier.origin(original, survey -> original.dependencies.values().forEach(survey::of));
    copier.later(() -> namespace = copier.ofNullable(original.namespace));
  }

  @Override
  public ModuleRecord copy(Copier copier) {
    return new ModuleRecord(this, copier);
  }

  /** Runs it and what it imports, unless they have run. Gives a promise of their end. */
  public PromiseObject evaluate(Operations ops) {
    return evaluation.start(ops);
  }

  /** GetModuleNamespace. */
  public JsObject namespace(Operations ops) {
    if (namespace == null) {
      SortedMap<JsString, Export> exports = new TreeMap<>();
      for (JsString name : exportedNames(ops)) {
        if (resolve(ops, name, new HashSet<>()) instanceof Export found) {
          exports.put(name, found);
        }
      }
      namespace = new ExoticObject(new Namespace(ops, exports));
    }
    return namespace;
  }

  /** InitializeEnvironment: ties each import to its variable. */
  void bindImports(Operations ops) {
    code.indirect().values().forEach(entry -> require(ops, entry));
    code.imports()
        .forEach(
            (local, entry) -> {
              Export found = require(ops, entry);
              if (found.name == null) {
                scope.initialize(local, found.read(ops));
              } else {
                scope.bind(local, found.module.scope, found.name);
              }
            });
  }

  private Export require(Operations ops, Imported entry) {
    Object found = resolve(ops, entry, new HashSet<>());
    if (found instanceof Export export) {
      return export;
    }
    JsException error =
        ops.error(
            ErrorType.SYNTAX,
            "The module "
                + Printing.brief(JsValue.of(entry.from().specifier()))
                + (found == null ? " has no export named " : " has more than one export named ")
                + Printing.brief(Objects.requireNonNull(entry.name())));
    Trail.of(error).endFrame("", scope.name, entry.place());
    throw error;
  }

  private @Nullable Object resolve(Operations ops, Imported entry, Set<Asked> asked) {
    ModuleRecord from = dependency(entry.from());
    return entry.name() == null ? new Export(from, null) : from.resolve(ops, entry.name(), asked);
  }

  /** ResolveExport: an {@link Export}, {@link #AMBIGUOUS} or null. */
  private @Nullable Object resolve(Operations ops, JsString name, Set<Asked> asked) {
    if (!asked.add(new Asked(this, name))) {
      return null;
    }
    JsString local = code.locals().get(name);
    if (local != null) {
      return new Export(this, local);
    }
    Imported entry = code.indirect().get(name);
    if (!ops.budget().enterInPlace()) {
      throw CallFailures.tooDeep(ops);
    }
    try {
      return entry != null ? resolve(ops, entry, asked) : resolveInStars(ops, name, asked);
    } finally {
      ops.budget().leave();
    }
  }

  private @Nullable Object resolveInStars(Operations ops, JsString name, Set<Asked> asked) {
    Object only = null;
    for (Request star : name.equals(ModuleCode.DEFAULT) ? List.<Request>of() : code.stars()) {
      ops.budget().spend(2);
      Object found = dependency(star).resolve(ops, name, asked);
      if (found == AMBIGUOUS || (found != null && only != null && !found.equals(only))) {
        return AMBIGUOUS;
      }
      only = found != null ? found : only;
    }
    return only;
  }

  /** GetExportedNames, with some that {@link #resolve} will not find. */
  private Set<JsString> exportedNames(Operations ops) {
    Set<JsString> names = new HashSet<>();
    Set<ModuleRecord> seen = new HashSet<>(List.of(this));
    Queue<ModuleRecord> rest = new ArrayDeque<>(seen);
    while (!rest.isEmpty()) {
      ModuleRecord next = rest.remove();
      ops.budget().spend(1 + next.code.locals().size() + next.code.indirect().size());
      names.addAll(next.code.locals().keySet());
      names.addAll(next.code.indirect().keySet());
      next.code.stars().stream().map(next::dependency).filter(seen::add).forEach(rest::add);
    }
    return names;
  }

  private ModuleRecord dependency(Request request) {
    return Objects.requireNonNull(
        origin == null
            ? dependencies.get(request)
            : origin.fetch(origin.original().dependencies.get(request)));
  }
}
