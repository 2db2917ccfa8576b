import org.jspecify.annotations.NullMarked;

/** ECMA-262, 10th edition (2019). */
@NullMarked
module dev.esops.es2019 {
  requires dev.esops;
  requires dev.esops.common;

  provides dev.esops.spi.EditionProvider with
      dev.esops.es2019.Es2019Provider;
}
