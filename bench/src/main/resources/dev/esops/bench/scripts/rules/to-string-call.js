Object.prototype.toString.call(event.value) === '[object Array]'
