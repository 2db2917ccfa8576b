var version = /^(\d+)\.(\d+)\.(\d+)$/.exec(device.firmware);
version !== null && (Number(version[1]) > 2 || Number(version[2]) >= 7)
