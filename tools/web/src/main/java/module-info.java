import org.jspecify.annotations.NullMarked;

/** A browser's everyday globals. Start at {@link dev.esops.web.Web}. */
@NullMarked
module dev.esops.web {
  requires transitive dev.esops;
  requires dev.esops.common;

  exports dev.esops.web;
}
