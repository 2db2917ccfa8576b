package dev.esops.cli.format;

import dev.esops.trace.Clause;
import java.net.URI;
import java.util.Optional;

/** Links to the text of clauses. */
public final class Links {
  private Links() {}

  /** The address of the clause's text, if it is one that a page may link to. */
  public static Optional<String> address(Clause clause) {
    return clause
        .link()
        .map(URI::toASCIIString)
        .filter(link -> link.startsWith("https://") || link.startsWith("http://"));
  }

  /** {@code text} in Markdown, linked if the clause has an address. */
  public static String markdown(Clause clause, String text) {
    String shown = Markdown.text(text);
    return address(clause).map(link -> "[" + shown + "](<" + link + ">)").orElse(shown);
  }

  /** {@code text} in HTML, likewise. */
  public static String html(Clause clause, String text) {
    String shown = Html.content(text);
    return address(clause)
        .map(link -> "<a href=\"" + Html.attribute(link) + "\">" + shown + "</a>")
        .orElse(shown);
  }
}
