import org.jspecify.annotations.NullMarked;

/** ECMA-262, edition 5.1 (2011). */
@NullMarked
module dev.esops.es5 {
  requires dev.esops;
  requires dev.esops.common;

  provides dev.esops.spi.EditionProvider with
      dev.esops.es5.Es5Provider;
}
