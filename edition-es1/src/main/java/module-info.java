import org.jspecify.annotations.NullMarked;

/** ECMA-262, 1st edition (1997) and 3rd edition (1999). */
@NullMarked
module dev.esops.es1 {
  requires dev.esops;
  requires dev.esops.common;

  provides dev.esops.spi.EditionProvider with
      dev.esops.es1.Es1Provider,
      dev.esops.es1.Es3Provider;
}
