import org.jspecify.annotations.NullMarked;

/** Scripts over Jackson's trees. */
@NullMarked
module dev.esops.jackson {
  // Not transitive, or a caller would need both versions to compile.
  requires static com.fasterxml.jackson.databind;
  requires static tools.jackson.databind;
  requires transitive dev.esops.script;

  exports dev.esops.jackson;
}
