package example;

import com.google.inject.Guice;
import dev.esops.Edition;
import dev.esops.guice.EditionsModule;
import dev.esops.script.Script;
import jakarta.inject.Inject;
import java.util.Map;

/** A Guice application that fills in a template as a browser would. */
public final class Greeter {
  private final Script template;

  @Inject
  Greeter(Edition edition) {
    template = Script.compile(edition, "`Hello ${name}, you owe ${(cents / 100).toFixed(2)}`");
  }

  public static Greeter create(String editionId) {
    return Guice.createInjector(EditionsModule.defaultingTo(editionId)).getInstance(Greeter.class);
  }

  public static void main(String[] arguments) {
    System.out.println(create("es2025").greet("world", 1250));
  }

  public String greet(String name, long cents) {
    return String.valueOf(template.evaluate(Map.of("name", name, "cents", cents)));
  }
}
