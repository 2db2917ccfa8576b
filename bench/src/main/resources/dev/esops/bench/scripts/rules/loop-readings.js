(function () {
  let peak = -Infinity;
  let rising = 0;
  for (let reading of device.readings) {
    if (reading > peak) {
      peak = reading;
      rising++;
    }
  }
  return rising > 3 ? 'rising' : peak > 90 ? 'alarm' : 'steady';
})()
