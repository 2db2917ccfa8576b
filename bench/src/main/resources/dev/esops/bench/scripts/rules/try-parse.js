try { JSON.parse(event.body).metrics.retries > 1 } catch (e) { false }
