// Needs moment/moment.js
// Reads ten timestamps, works out when each invoice is due, and prints that.
var today = moment.utc("2025-06-01T12:00:00Z");
var issued = [];
for (var i = 0; i < 10; i++) {
  issued.push("2025-0" + (1 + (i % 9)) + "-" + (10 + i * 2) + "T1" + i + ":30:00+02:00");
}

function work() {
  return issued.map(function (text) {
    var due = moment.utc(text).add(1, "month").endOf("day");
    while (due.isoWeekday() > 5) due.add(1, "day");
    return [due.format("dddd, MMMM Do YYYY [at] HH:mm"), due.isoWeek(), due.diff(today, "days"), due.from(today)];
  });
}
