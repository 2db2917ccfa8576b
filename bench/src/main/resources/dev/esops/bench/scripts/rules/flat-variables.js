(plan === 'pro' || plan === 'team') && seats >= 5 && !trial || spend / seats > 120
