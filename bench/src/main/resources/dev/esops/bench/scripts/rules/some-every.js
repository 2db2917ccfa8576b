order.items.some(item => item.category === 'alcohol')
  ? customer.age >= 18
  : order.items.every(item => item.quantity <= 4)
