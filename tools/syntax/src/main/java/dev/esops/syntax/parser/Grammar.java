package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.JsType;
import dev.esops.Printing;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.Refusal;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one parse accepts, and its way of refusing the rest: by an exception, or by a note. */
final class Grammar {
  final Edition edition;
  final String source;
  final ParseOptions options;
  final boolean isModule;
  private List<Refusal> refusals = List.of();

  Grammar(Edition edition, String source, ParseOptions options) {
    this.edition = edition;
    this.source = source;
    this.options = options;
    this.isModule = options.sourceType() == SourceType.MODULE;
  }

  /**
   * Whether to read the text as an edition with the capability does, where the two could differ.
   */
  boolean has(Capability capability) {
    return edition.supports(capability) || options.tolerant();
  }

  /** As {@link #has}, for what browsers had before any edition did. */
  boolean hasOrBrowser(Feature feature) {
    return has(feature) || options.browser();
  }

  /** Refuses {@code what} unless the edition has the capability. */
  void require(Capability capability, String what, int offset) {
    if (!edition.supports(capability)) {
      refuse(lacking(capability, what, offset), capability);
    }
  }

  /** As {@link #require}, for what browsers had before any edition did. */
  void requireOrBrowser(Feature feature, String what, int offset) {
    if (!options.browser()) {
      require(feature, what, offset);
    }
  }

  /** Refuses what a later edition accepts. */
  void refuse(ParseException error, Capability cause) {
    if (!options.tolerant()) {
      throw error;
    }
    note(error, cause);
  }

  void note(ParseException error, @Nullable Capability cause) {
    refusals = refusals.isEmpty() ? new ArrayList<>() : refusals;
    refusals.add(new Refusal(error.offset(), Objects.requireNonNull(error.getMessage()), cause));
  }

  int refusalCount() {
    return refusals.size();
  }

  /** Forgets what was noted while some text was read in the wrong way. */
  void keepRefusals(int count) {
    if (count < refusals.size()) {
      refusals.subList(count, refusals.size()).clear();
    }
  }

  /** A token that is looked at before it is reached is noted twice. */
  List<Refusal> refusals() {
    return refusals.isEmpty()
        ? List.of()
        : refusals.stream().distinct().sorted(Comparator.comparingInt(Refusal::offset)).toList();
  }

  ParseException error(String reason, int offset) {
    return new ParseException(ErrorType.SYNTAX, reason, source, offset, null);
  }

  /** The error for {@code what}, which needs a capability that the edition lacks. */
  ParseException lacking(Capability capability, String what, int offset) {
    String added =
        introducedBy(capability).map(standard -> "; " + standard + " added it").orElse("");
    return new ParseException(
        ErrorType.SYNTAX, what + " is not in " + edition.id() + added, source, offset, capability);
  }

  /** The start of a node's text, for a message. */
  String show(Node node) {
    int longerThanShown = 256;
    return show(
        source.substring(node.start(), Math.min(node.end(), node.start() + longerThanShown)));
  }

  static String show(String text) {
    return Printing.visible(Printing.shorten(text));
  }

  private static Optional<String> introducedBy(Capability capability) {
    if (capability instanceof Feature feature) {
      return feature.introducedBy();
    }
    if (capability instanceof BinaryOp op) {
      return switch (op) {
        case STRICT_EQUAL, STRICT_NOT_EQUAL, INSTANCEOF, IN -> Optional.of("ES3");
        case EXPONENTIATE -> Optional.of("ES2016");
        case COALESCE -> Optional.of("ES2020");
        default -> Optional.empty();
      };
    }
    return JsType.BIGINT.equals(capability) ? Optional.of("ES2020") : Optional.empty();
  }
}
