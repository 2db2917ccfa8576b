device.readings.slice().sort(function (a, b) { return a - b; })[2]
