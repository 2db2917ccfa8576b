package dev.esops.bench;

/** The ratios as an SVG bar chart, on a logarithmic scale with a line at parity. */
final class Chart {
  private static final int ROW = 24;
  private static final int TOP = 44;
  private static final int PARITY = 260;
  private static final int PIXELS_PER_DOUBLING = 48;

  private Chart() {}

  static String of(Figures figures) {
    StringBuilder bars = new StringBuilder();
    int y = TOP;
    long right = PARITY + 200;
    for (Workload workload : figures.workloads()) {
      double ratio = figures.ratio(workload);
      long length = Math.round(PIXELS_PER_DOUBLING * Math.log(ratio) / Math.log(2));
      long end = PARITY + Math.max(length, 0);
      bars.append(
          """
          <text x="12" y="%d">%s</text>
          <rect x="%d" y="%d" width="%d" height="16" fill="%s"/>
          <text x="%d" y="%d">%s</text>
          """
              .formatted(
                  y + 13,
                  workload.title.replace("<", "&lt;"),
                  PARITY + Math.min(length, 0),
                  y,
                  Math.abs(length),
                  ratio < 1 ? "#b3541e" : "#1f6feb",
                  end + 6,
                  y + 13,
                  Report.times(ratio)));
      y += ROW;
      right = Math.max(right, end + 70);
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="#fff"/>
        <text x="12" y="24" font-weight="bold">Speed of %s against the fastest peer (log scale)</text>
        %s<path d="M%d %dV%d" stroke="#444"/>
        </svg>
        """
        .formatted(right, y + 8, figures.subject, bars, PARITY, TOP - 6, y);
  }
}
