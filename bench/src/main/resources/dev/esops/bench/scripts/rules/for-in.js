var n = 0; for (var k in customer.consents) { if (customer.consents[k]) n++; } n
