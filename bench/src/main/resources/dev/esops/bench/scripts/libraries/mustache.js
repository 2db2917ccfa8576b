// Needs mustache/mustache.js
// Renders an invoice of 30 lines. The library parses each template once.
var partials = { address: "<address>{{name}}<br>{{city}}, {{country}}</address>" };
var template =
  "<h1>Invoice {{number}}</h1>{{#customer}}{{> address}}{{/customer}}<table>" +
  "{{#lines}}<tr><td>{{title}}</td><td>{{price}} {{currency}}</td>" +
  "<td>{{#note}}{{.}}{{/note}}{{^note}}none{{/note}}</td></tr>{{/lines}}" +
  "</table>{{^paid}}<p>Please pay within {{terms.days}} days.</p>{{/paid}}";
var invoice = {
  number: 20417,
  currency: "EUR",
  paid: false,
  terms: { days: 30 },
  customer: { name: "Jansen & O'Neill", city: "Utrecht", country: "NL" },
  lines: [],
  price: function () { return (this.cents / 100).toFixed(2); }
};
for (var i = 0; i < 30; i++) {
  invoice.lines.push({ title: "Bolt <M" + i + ">", cents: 199 + i * 37, note: i % 4 ? "" : '"fragile"' });
}

function work() {
  // Reading the text makes an engine join any pieces that it has kept apart.
  return Mustache.render(template, invoice, partials).trim();
}
