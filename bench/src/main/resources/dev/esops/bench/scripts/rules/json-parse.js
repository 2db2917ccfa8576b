var body = JSON.parse(event.body);
body.level === 'error' || body.metrics.latency > 400
