Math.max.apply(null, device.readings) - Math.min.apply(null, device.readings)
