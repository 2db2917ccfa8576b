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
      dev.esops.all.es2.Es2Provider,
      dev.esops.all.es2016.BeforeEs2016,
      dev.esops.all.es2017.BeforeEs2017,
      dev.esops.all.es2018.BeforeEs2018,
      dev.esops.all.es2019.BeforeEs2019,
      dev.esops.all.es2021.BeforeEs2021,
      dev.esops.all.es2022.BeforeEs2022,
      dev.esops.all.es2023.BeforeEs2023,
      dev.esops.all.es2024.BeforeEs2024,
      dev.esops.all.es2025.BeforeEs2025,
      dev.esops.all.es2026.Es2026Provider;
}
