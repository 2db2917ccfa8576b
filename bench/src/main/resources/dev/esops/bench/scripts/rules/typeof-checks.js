typeof event.value === 'number' ? event.value > 50
  : typeof event.value === 'string' ? Number(event.value) > 50
  : Array.isArray(event.value) && event.value.length > 2
