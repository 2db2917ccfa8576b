'coupon' in order && order.coupon.hasOwnProperty('code')
