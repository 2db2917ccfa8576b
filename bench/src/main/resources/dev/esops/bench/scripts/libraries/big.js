// Needs big.js/big.js
// Works out a loan's twelve monthly payments in decimal arithmetic.
function work() {
  var balance = new Big("18500.00");
  var rate = new Big("4.35").div(1200);
  var growth = rate.plus(1).pow(12);
  var payment = balance.times(rate).times(growth).div(growth.minus(1)).round(2);
  var schedule = [];
  for (var month = 1; month <= 12; month++) {
    var interest = balance.times(rate).round(2, Big.roundHalfEven);
    balance = balance.plus(interest).minus(payment);
    schedule.push([month, interest.toFixed(2), balance.toFixed(2)]);
  }
  return schedule;
}
