package dev.esops.jsr223;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.script.Script;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The scripts that one factory's engines have compiled lately. Many hosts pass the same text for
 * every evaluation, some of them to a new engine.
 */
final class CompiledTexts {
  /** Compiled code takes some tens of bytes for each character. */
  private static final int MOST_CHARACTERS = 400_000;

  private static final int CHARACTERS_OF_ENTRY = 100;

  private final Map<String, Script> scripts = new ConcurrentHashMap<>();
  private final AtomicLong characters = new AtomicLong();

  Script compile(Edition edition, String source, String name) {
    Script known = scripts.get(source);
    if (known != null && known.name().equals(name) && acceptAlike(known.edition(), edition)) {
      return known;
    }
    Script script = Script.compile(edition, source, name);
    int size = source.length() + CHARACTERS_OF_ENTRY;
    if (size <= MOST_CHARACTERS) {
      if (characters.addAndGet(size) > MOST_CHARACTERS) {
        scripts.clear();
        characters.set(size);
      }
      scripts.put(source, script);
    }
    return script;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean acceptAlike(Edition first, Edition second) {
    return first == second
        || Arrays.stream(Limit.values())
            .allMatch(limit -> first.settings().maximum(limit) == second.settings().maximum(limit));
  }
}
