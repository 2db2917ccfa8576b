package dev.esops.script.embedding;

import static dev.esops.script.embedding.JavaSamples.evaluate;
import static dev.esops.script.embedding.JavaSamples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.JsObject;
import dev.esops.ObjectBuilder;
import dev.esops.Settings;
import dev.esops.script.embedding.JavaSamples.Item;
import dev.esops.script.embedding.JavaSamples.Money;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AdaptersTest {
  @Test
  void adaptersChainAndEnd() {
    Settings chained =
        Settings.DEFAULT
            .withAdapter(Item.class, item -> Optional.of(item.owner()))
            .withAdapter(Money.class, Money::cents)
            .withAdapter(long.class, n -> "#" + n);
    assertEquals("#5", evaluate(chained, "a", new Item("pen", new Money(5))));
    assertEquals("#6", evaluate(chained, "a", 6L));
    assertEquals(
        "x!", evaluate(Settings.DEFAULT.withAdapter(String.class, s -> s + "!"), "a", "x"));
    assertTrue(
        refusal(Settings.DEFAULT.withAdapter(Money.class, Optional::of), "a", new Money(1))
            .contains("Money"));
  }

  @Test
  void anAdaptedObjectKeepsItsIdentity() {
    Settings settings =
        Settings.DEFAULT
            .withAdapter(Money.class, money -> JsObject.builder().valueOf(money::cents).build())
            .withAdapter(Item.class, Item::owner);
    Item item = new Item("pen", new Money(5));
    assertEquals(
        true,
        evaluate(
            settings,
            "a[0] === a[0] && a[0] !== a[1] && a[0] + 1 === 6",
            List.of(item, new Money(5))));
    assertSame(item, evaluate(settings, "a", item));
  }

  @Test
  void adaptersApplyInBuiltObjects() {
    Settings settings =
        Settings.DEFAULT
            .withAdapter(Money.class, Money::cents)
            .withAdapter(long.class, n -> "#" + n);
    ObjectBuilder builder =
        JsObject.builder()
            .property("one", new Money(1))
            .property("all", List.of(new Money(2)))
            .property("id", 3L);
    assertEquals("#1#2#3", evaluate(settings, "a.one + a.all[0] + a.id", builder.build()));
    assertEquals(
        "{\"one\":\"#1\",\"all\":[\"#2\"],\"id\":\"#3\"}",
        evaluate(settings, "JSON.stringify(a)", builder.build()));
    assertEquals(
        "#1,#2,#3,#3", evaluate(settings, "[Object.values(a), {...a}.id].join()", builder.build()));
    assertEquals(3.0, evaluate(Settings.DEFAULT, "a.id", builder.build()));
    assertEquals(
        9.0, evaluate(settings, "a.one = 4; a.id = 5; a.one + a.id", builder.mutable().build()));
  }
}
