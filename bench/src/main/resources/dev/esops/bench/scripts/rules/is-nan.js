isNaN(event.value) ? 0 : parseFloat(event.value) * 2
