device.readings.reduce(function (a, b) { return a + b; }, 0) / device.readings.length
