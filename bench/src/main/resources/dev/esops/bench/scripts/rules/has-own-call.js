Object.prototype.hasOwnProperty.call(order, 'coupon')
