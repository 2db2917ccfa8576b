package dev.esops.bench;

import java.util.List;

/** The ratios as an SVG bar chart, on a logarithmic scale with a line at parity. */
final class Chart {
  private static final int ROW = 22;
  private static final int LABELS = 190;
  private static final int PIXELS_PER_DOUBLING = 48;

  private final StringBuilder shapes = new StringBuilder();
  private final long parity;
  private long right;
  private int y;

  private Chart(double lowestRatio) {
    parity = LABELS - Math.min(length(lowestRatio), 0);
    right = parity + 300;
  }

  static String of(List<Figures> groups) {
    Chart chart =
        new Chart(
            groups.stream()
                .flatMapToDouble(figures -> figures.rows().stream().mapToDouble(figures::ratio))
                .min()
                .orElse(1));
    groups.forEach(chart::draw);
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(chart.right, chart.y + 8, chart.shapes);
  }

  private void draw(Figures figures) {
    shapes.append(
        """
        <text x="12" y="%d" font-weight="bold">The %s: speed of %s against %s (log scale)</text>
        """
            .formatted(y + 24, figures.group.title(), figures.subject, figures.group.rival()));
    y += 40;
    int top = y - 6;
    figures.rows().forEach(row -> drawBar(row.title(), figures.ratio(row)));
    shapes.append("<path d=\"M%d %dV%d\" stroke=\"#444\"/>\n".formatted(parity, top, y));
  }

  private void drawBar(String title, double ratio) {
    long length = length(ratio);
    long end = parity + Math.max(length, 0);
    shapes.append(
        """
        <text x="12" y="%d">%s</text>
        <rect x="%d" y="%d" width="%d" height="16" fill="%s"/>
        <text x="%d" y="%d">%s</text>
        """
            .formatted(
                y + 13,
                title.replace("<", "&lt;"),
                parity + Math.min(length, 0),
                y,
                Math.abs(length),
                ratio < 1 ? "#b3541e" : "#1f6feb",
                end + 6,
                y + 13,
                Report.times(ratio)));
    y += ROW;
    right = Math.max(right, end + 70);
  }

  private static long length(double ratio) {
    return Math.round(PIXELS_PER_DOUBLING * Math.log(ratio) / Math.log(2));
  }
}
