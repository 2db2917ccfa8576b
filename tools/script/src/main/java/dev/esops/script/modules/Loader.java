package dev.esops.script.modules;

import dev.esops.ErrorType;
import dev.esops.JsValue;
import dev.esops.ModuleResolver;
import dev.esops.Operations;
import dev.esops.Printing;
import dev.esops.common.library.json.JsonObject;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.internal.prelude.Origin;
import dev.esops.script.eval.ModuleScope;
import dev.esops.script.eval.TopScope;
import dev.esops.spi.Budget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The modules of one realm. It asks the embedder for each once, and links it. */
public final class Loader implements Copyable {
  /** A JSON module is this one, with the parsed value put in its variable. */
  private static final String JSON_HOLDER = "var value; export {value as default}";

  /** Even with no resolver, a module that the realm already has can be imported. */
  private static final ModuleResolver NO_MODULES = ModuleResolver.of(Map.of());

  // The resolver is likely to look at files.
  private static final int WORK_OF_RESOLVING = 200;
  private static final int WORK_OF_READING = 1000;

  private record Key(String name, boolean isJson) {}

  private final Map<Key, ModuleRecord> loaded = new HashMap<>();

  /** Has the modules that a prelude loaded, if this is a copy. */
  private @Nullable Origin<Loader> origin;

  @Override
  public Loader copy(Copier copier) {
    Loader copy = new Loader();
    copy.origin =
        copier.origin(
            this, survey -> loaded.forEach((key, module) -> survey.check(key.name, module)));
    return copy;
  }

  /** The module with this name, linked; it is made from {@code code} unless the realm has it. */
  public ModuleRecord load(Operations ops, TopScope importer, ModuleCode code, String name) {
    Key key = new Key(name, false);
    ModuleRecord known = known(key);
    return link(ops, known != null ? known : add(ops, importer, key, code));
  }

  /** The module that a script or module asks for, linked. */
  ModuleRecord load(Operations ops, TopScope importer, Request request, String referrer) {
    return link(ops, find(ops, importer, request, referrer));
  }

  /** Loads all that the module leads to, depth first. If any of it fails, none counts as linked. */
  private ModuleRecord link(Operations ops, ModuleRecord root) {
    Set<ModuleRecord> fresh = new LinkedHashSet<>();
    Deque<Supplier<ModuleRecord>> rest = new ArrayDeque<>();
    rest.push(() -> root);
    while (!rest.isEmpty()) {
      ModuleRecord next = rest.pop().get();
      if (!next.linked && fresh.add(next)) {
        List<Request> requests = List.copyOf(next.code.requests());
        for (int i = requests.size() - 1; i >= 0; i--) {
          Request request = requests.get(i);
          rest.push(() -> dependency(ops, next, request));
        }
      }
    }
    fresh.forEach(module -> module.bindImports(ops));
    fresh.forEach(module -> module.linked = true);
    return root;
  }

  private ModuleRecord dependency(Operations ops, ModuleRecord importer, Request request) {
    request.check(ops, ErrorType.SYNTAX);
    return importer.dependencies.computeIfAbsent(
        request, asked -> find(ops, importer.scope.top(), asked, importer.scope.name));
  }

  private ModuleRecord find(Operations ops, TopScope importer, Request request, String referrer) {
    String asked = Printing.brief(JsValue.of(request.specifier()));
    ModuleResolver resolver = ops.settings().modules().orElse(NO_MODULES);
    ops.budget().spend(WORK_OF_RESOLVING + request.specifier().length());
    Key key = new Key(resolver.resolve(request.specifier(), referrer), request.isJson());
    ModuleRecord known = known(key);
    if (known != null) {
      return known;
    }
    if (ops.settings().modules().isEmpty()) {
      throw ops.error(
          ErrorType.TYPE,
          "Cannot import " + asked + ", as Settings.withModules has given no resolver");
    }
    String source = read(ops, resolver, key.name);
    if (source == null) {
      throw ops.error(
          ErrorType.TYPE,
          "Cannot find the module " + asked + ", which " + Printing.visible(referrer) + " imports");
    }
    if (!key.isJson) {
      return add(ops, importer, key, importer.compiler().module(ops, source, key.name));
    }
    JsValue value =
        JsonObject.parse(ops, source.startsWith("\uFEFF") ? source.substring(1) : source);
    ModuleRecord holder =
        add(ops, importer, key, importer.compiler().module(ops, JSON_HOLDER, key.name));
    holder.scope.initialize(JsValue.of("value"), value);
    return holder;
  }

  private @Nullable ModuleRecord known(Key key) {
    ModuleRecord known = loaded.get(key);
    return known != null || origin == null
        ? known
        : origin.fetch(origin.original().loaded.get(key));
  }

  private ModuleRecord add(Operations ops, TopScope importer, Key key, ModuleCode code) {
    ops.budget().allocate(16L * Budget.OBJECT_BYTES + 2L * key.name.length());
    ModuleRecord module =
        new ModuleRecord(code, ModuleScope.beside(ops, importer, code.layout(), key.name));
    loaded.put(key, module);
    return module;
  }

  private static @Nullable String read(Operations ops, ModuleResolver resolver, String name) {
    ops.budget().spend(WORK_OF_READING);
    try {
      String source = resolver.load(name);
      ops.budget().checkDeadline();
      return source;
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot read the module " + Printing.visible(name), failure);
    }
  }
}
