import org.jspecify.annotations.NullMarked;

/** Every edition of ECMA-262: five that are written out, and eleven derived from them. */
@NullMarked
module dev.esops.all {
  requires dev.esops;
  requires dev.esops.common;
  requires dev.esops.es1;
  requires dev.esops.es5;
  requires dev.esops.es2019;
  requires dev.esops.es2025;

  provides dev.esops.spi.EditionProvider with
      dev.esops.all.older.Es2Provider,
      dev.esops.all.older.Es2015Provider,
      dev.esops.all.older.Es2016Provider,
      dev.esops.all.older.Es2017Provider,
      dev.esops.all.older.Es2018Provider,
      dev.esops.all.newer.Es2020Provider,
      dev.esops.all.newer.Es2021Provider,
      dev.esops.all.newer.Es2022Provider,
      dev.esops.all.newer.Es2023Provider,
      dev.esops.all.newer.Es2024Provider,
      dev.esops.all.newer.Es2026Provider;
}
