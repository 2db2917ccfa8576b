typeof customer.preferences === 'undefined' || customer.preferences.language === undefined
