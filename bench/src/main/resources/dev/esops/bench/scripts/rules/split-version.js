var parts = device.firmware.split('.');
parseInt(parts[0], 10) > 2 || (parseInt(parts[0], 10) === 2 && parseInt(parts[1], 10) >= 7)
