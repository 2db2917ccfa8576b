function rate(tier) {
  switch (tier) {
    case 'platinum':
      return 0.2;
    case 'gold':
      return 0.1;
    case 'silver':
    case 'bronze':
      return 0.05;
    default:
      return 0;
  }
}
order.subtotal * (1 - rate(customer.account.tier))
