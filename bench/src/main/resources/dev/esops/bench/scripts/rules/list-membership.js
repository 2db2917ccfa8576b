['NL', 'BE', 'DE', 'FR'].indexOf(customer.address.country) !== -1 && customer.tags.indexOf('blocked') < 0
