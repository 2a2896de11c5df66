format: 1
id: fl-hmo
version: 2027-01
in_force: {from: 2021-01-03}
title: Florida HMO rate revision
jurisdiction: Florida
cite: Fla. Admin. Code 69O-191.055
description: >-
  The rate change for an HMO contract form, from the form's own experience and medical trend.

credibility:
  method: linear
  measure: in_force
  unit: subscribers
  none_below: no_credibility_below
  full_at: full_credibility_standard
  complement: medical trend
  cite: 69O-191.055(4)(c)1
  source: excerpt

inputs:
  subscribers:
    label: Subscribers in force
    type: number
    per_year: true
    minimum: 0
    aliases: [group subscribers]
    help: the subscribers in force on the form, or the group subscribers for a group form
  earned_premium: {from: _parts/experience.yaml}
  incurred_claims: {from: _parts/experience.yaml}
  premium_factor: {from: _parts/experience.yaml}
  claim_factor: {from: _parts/experience.yaml}
  completion_factor: {from: _parts/experience.yaml}
  trend_factor: {from: _parts/experience.yaml}
  target_loss_ratio: {from: _parts/experience.yaml}
  medical_trend:
    label: Medical trend
    type: percent
    above: -50%
    below: 100%
    aliases: [trend]
    help: the medical trend from the current rate period to the new one, such as 7%
  rate_unit: {from: _parts/experience.yaml, help: "what the rates are charged on, such as per subscriber per month"}
  current_rate: {from: _parts/experience.yaml, unit: "{rate_unit}"}
  proposed_rate: {from: _parts/experience.yaml, unit_from: current_rate}

parameters:
  no_credibility_below:
    label: Minimum subscribers for credibility
    value: 500
    cite: 69O-191.055(4)(c)1
    source: excerpt
  full_credibility_standard:
    label: Subscribers for full credibility
    value: 2000
    cite: 69O-191.055(4)(c)1
    source: excerpt

period:
  description: The experience period includes every year provided.
  cite: 69O-191.055(1)(b)1
  source: inferred
  note: The text that was read sets no experience period.

lines:
  total_premium:
    label: Earned premium at the current rate level
    formula: sum(earned_premium * premium_factor)
    show: money
    cite: 69O-191.055(1)(b)1
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  total_claims:
    label: Incurred claims projected to the rating period
    formula: sum(incurred_claims * claim_factor * trend_factor / completion_factor)
    show: money
    cite: 69O-191.055(1)(b)1
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  loss_ratio:
    label: Projected loss ratio
    formula: total_claims / total_premium
    show: percent
    cite: 69O-191.055(1)(b)1
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  in_force:
    label: Subscribers in force
    formula: last(subscribers)
    cite: 69O-191.055(4)(c)1
    source: inferred
    note: The text gives no date for the count. The latest year's is used.
  credibility:  # Calculated by the credibility standard, above.
    label: Credibility
  experience_change:
    label: Rate change from experience alone
    formula: loss_ratio / target_loss_ratio - 1
    show: percent
    cite: 69O-191.055(1)(b)1
    source: inferred
    note: The change that would bring the projected loss ratio to the target.
  rate_change:
    label: Indicated rate change
    formula: credibility * experience_change + (1 - credibility) * medical_trend
    show: percent
    cite: 69O-191.055(4)(c)3
    source: inferred
    note: The text gives the part that is not credible to medical trend, but states no formula.
  new_rate:
    label: Indicated rate
    formula: current_rate * (1 + rate_change)
    show: rate
    unit_from: current_rate
    decimals: 2
    cite: 69O-191.055(1)(b)1
    source: inferred
    note: The current rate, adjusted by the indicated change.

checks:
  premium-above-zero: {from: _parts/experience.yaml}

requirements:
  negative-claims: {from: _parts/experience.yaml, cite: 69O-191.055(1)(b)1}
  loss-ratio-implausible: {from: _parts/experience.yaml}
  rate-above-indication: {from: _parts/experience.yaml, cite: 69O-191.055(1)(b)1}

screens:
  year-far-below-others: {from: _parts/screens.yaml}
  year-far-above-others: {from: _parts/screens.yaml}

experience:
  roll_up: {subscribers: end}
  on_level: premium_factor
  completion: completion_factor
  trend: trend_factor
