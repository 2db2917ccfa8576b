function weight(number, position) {
  return (number * 31 + position) % 97;
}
function checksum(numbers) {
  var sum = 0;
  for (var i = 0; i < numbers.length; i++) {
    sum = (sum << 1 ^ weight(numbers[i], i)) & 0xFFFF;
  }
  return sum;
}
checksum(numbers)
