import org.jspecify.annotations.NullMarked;

/** ECMA-262, 16th edition (2025). */
@NullMarked
module dev.esops.es2025 {
  requires dev.esops;
  requires dev.esops.common;

  provides dev.esops.spi.EditionProvider with
      dev.esops.es2025.Es2025Provider;
}
