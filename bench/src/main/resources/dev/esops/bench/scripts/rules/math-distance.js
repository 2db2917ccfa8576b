var dx = (device.position.lon - 4.9) * 68;
var dy = (device.position.lat - 52.37) * 111;
Math.sqrt(dx * dx + dy * dy) < 40 && Math.abs(device.temperature - 20) <= 8
