if (customer.age < 18) { 'minor' } else if (customer.account.tier == 'gold') { 'gold' } else { 'other' }
