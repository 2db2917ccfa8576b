// Needs lodash/lodash.js
// Sums up 100 orders by country, and merges some settings.
var orders = _.times(100, function (i) {
  return {
    id: i,
    status: ["paid", "paid", "open", "refunded"][i % 4],
    customer: { name: "customer number " + ((i * 7) % 31), country: ["NL", "BE", "FR", "US", "GB"][i % 5] },
    lines: _.times(1 + (i % 3), function (j) {
      return { sku: "SKU-" + ((i + j * 5) % 23), quantity: 1 + j, cents: 199 + ((i * 37) % 900) };
    })
  };
});
var defaults = { page: { size: 20, order: ["total", "country"] }, currency: { code: "USD", digits: 2 } };

function work() {
  var countries = _(orders)
    .filter({ status: "paid" })
    .groupBy("customer.country")
    .map(function (group, country) {
      var lines = _.flatMap(group, "lines");
      return {
        country: country,
        total: _.sumBy(lines, function (line) { return line.quantity * line.cents; }),
        skus: _.uniq(_.map(lines, "sku")).sort(),
        best: _.startCase(_.get(_.maxBy(group, "lines.length"), "customer.name"))
      };
    })
    .orderBy(["total", "country"], ["desc", "asc"])
    .value();
  var settings = _.merge(_.cloneDeep(defaults), { page: { size: 3 }, currency: { code: "EUR" } });
  return [_.take(countries, settings.page.size), _.countBy(orders, "status"), _.isEqual(settings, defaults)];
}
