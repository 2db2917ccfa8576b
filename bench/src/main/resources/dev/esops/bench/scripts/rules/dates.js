var placed = new Date(order.placedAt);
placed.getUTCDay() % 6 !== 0 && placed.getUTCHours() < 17 && (now - placed.getTime()) / 86400000 <= 30
