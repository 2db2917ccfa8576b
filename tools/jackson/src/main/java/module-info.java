import org.jspecify.annotations.NullMarked;

/** Scripts over Jackson's trees. */
@NullMarked
module dev.esops.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive dev.esops.script;

  exports dev.esops.jackson;
}
