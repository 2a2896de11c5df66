format: 1
id: tx-medicare-supplement
version: 2027-01
title: Texas Medicare supplement rate revision
jurisdiction: Texas
cite: 28 TAC § 3.3307
description: >-
  The rate change for a Medicare supplement form, on Texas experience when that is fully credible and otherwise on the
  form's nationwide experience, and the three tests of the minimum loss ratio: over the lifetime, in the latest calendar
  year, and in the third policy year.

credibility:
  method: linear
  measure: in_force
  unit: policies
  none_below: no_credibility_below
  full_at: full_credibility_standard
  complement: the issuer's expected loss ratio
  cite: 28 TAC § 3.3307(d)(3)
  source: excerpt

inputs:
  market:
    label: Market
    type: choice
    choices: [individual, group]
    help: individual or group
  in_force_basis:
    label: In-force basis
    type: choice
    choices: {average: average over the period, period_end: end of the period}
    election: true
    help: the definition of "in force" that the issuer has elected for the form, average or period_end
  policies_in_force:
    label: Policies in force
    type: number
    per_year: true
    minimum: 0
    aliases: [certificates in force, texas policies in force]
    help: the Texas policies in force, or the certificates for a group form
  earned_premium: {from: _parts/experience.yaml}
  incurred_claims: {from: _parts/experience.yaml}
  premium_factor: {from: _parts/experience.yaml}
  claim_factor: {from: _parts/experience.yaml}
  completion_factor: {from: _parts/experience.yaml}
  trend_factor: {from: _parts/experience.yaml}
  nationwide_policies_in_force:
    label: Nationwide policies in force
    type: number
    per_year: true
    optional: true
    minimum: 0
    help: the policies or certificates in force nationwide, Texas included, if the form is used in other states
  nationwide_earned_premium:
    label: Nationwide earned premium
    type: money
    per_year: true
    optional: true
    minimum: 0
    help: the premium earned nationwide, Texas included, in dollars
  nationwide_incurred_claims:
    label: Nationwide incurred claims
    type: money
    per_year: true
    optional: true
    help: the claims incurred nationwide, Texas included, in dollars
  nationwide_premium_factor:
    label: Nationwide premium factor
    type: factor
    per_year: true
    default_from: premium_factor
    above: 0
    maximum: 10
    help: the factor that brings the nationwide premium to the current rate level, such as 1.06
  nationwide_claim_factor:
    label: Nationwide claim factor
    type: factor
    per_year: true
    default_from: claim_factor
    above: 0
    maximum: 10
    help: the factor that develops and trends the nationwide claims, such as 1.13
  nationwide_completion_factor:
    label: Nationwide completion factor
    type: factor
    per_year: true
    default_from: completion_factor
    above: 0
    maximum: 2
    help: the share of the year's nationwide claims that is known, such as 0.93
  nationwide_trend_factor:
    label: Nationwide trend factor
    type: factor
    per_year: true
    default_from: trend_factor
    above: 0
    maximum: 10
    help: the factor that trends the nationwide claims to the rating period, such as 1.16
  expected_loss_ratio:
    label: Expected loss ratio
    type: percent
    minimum: 0
    maximum: 500%
    help: the loss ratio that the issuer expects at current rates, such as 70%
  target_loss_ratio: {from: _parts/experience.yaml, optional: true}
  rate_unit: {from: _parts/experience.yaml, help: "what the rates are charged on, such as per policy per month"}
  current_rate:
    from: _parts/experience.yaml
    help: the rate now charged; with a weighted rate schedule, leave it blank to take the average
    unit:
      - {when: given(rate_unit), text: "{rate_unit}"}
      - {when: market == "group", text: per certificate}
      - {text: per policy}
  proposed_rate: {from: _parts/experience.yaml, unit_from: current_rate}
  experience_years:
    label: Years of experience used
    type: count
    optional: true
    minimum: 1
    help: how many of the latest actual years support the revision; without it, all do
  interest_rate:
    label: Interest rate
    type: percent
    optional: true
    minimum: 0
    maximum: 15%
    help: the interest rate at which the lifetime loss ratio is accumulated and discounted, such as 4%; projected years need it
  effective_date:
    label: Effective date
    type: date
    optional: true
    help: the date from which the proposed rate applies, if it is not the filing's effective date
  mature_earned_premium:
    label: Earned premium, in force three years or more
    type: money
    per_year: true
    optional: true
    minimum: 0
    help: the latest calendar year's premium on policies that had been in force three years or more at its end, in dollars
  mature_incurred_claims:
    label: Incurred claims, in force three years or more
    type: money
    per_year: true
    optional: true
    help: the latest calendar year's claims on policies that had been in force three years or more at its end, in dollars
  third_year_loss_ratio:
    label: Expected third-year loss ratio
    type: percent
    optional: true
    minimum: 0
    maximum: 500%
    help: the loss ratio expected at the filed rates in the third year of policies now in force less than three years
  last_increase_date:
    label: Date of the last increase
    type: date
    optional: true
    help: the date on which the previous rate increase took effect

parameters:
  no_credibility_below:
    label: Minimum policies for credibility
    value: 500
    cite: 28 TAC § 3.3307(d)(3)
    source: excerpt
  full_credibility_standard:
    label: Policies for full credibility
    value: 2000
    cite: 28 TAC § 3.3307(d)(3)
    source: excerpt
  individual_minimum:
    label: Minimum loss ratio for individual policies
    value: 65%
    show: percent
    decimals: 0
    cite: 28 TAC § 3.3307(a) and (c)
    source: text
  group_minimum:
    label: Minimum loss ratio for group policies
    value: 75%
    show: percent
    decimals: 0
    cite: 28 TAC § 3.3307(a) and (c)
    source: text

period:
  chosen_by: experience_years
  description: The experience period is the most recent actual years that the issuer uses to support the revision.
  cite: 28 TAC § 3.3307(d)(3)
  source: inferred
  note: The text that was read speaks of the period used to support the revision, and does not set its length.

lines:
  state_in_force:
    label: Texas policies in force
    formula: average(policies_in_force) if in_force_basis == "average" else last(policies_in_force)
    cite: 28 TAC § 3.3307(d)(3)
    source: excerpt
  state_credibility:
    label: Credibility of Texas alone
    credibility_of: state_in_force
    cite: 28 TAC § 3.3307(d)(3)
    source: excerpt
  basis:
    label: Basis of experience
    formula: |
      "nationwide" if state_credibility < 1 and any(given(nationwide_policies_in_force)) else "state"
    choices: {state: Texas, nationwide: nationwide}
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: excerpt
  in_force:
    label: Policies in force on that basis
    formula: |
      state_in_force if basis == "state" else
      average(nationwide_policies_in_force) if in_force_basis == "average" else
      last(nationwide_policies_in_force)
    cite: 28 TAC § 3.3307(d)(3)
    source: excerpt
  credibility:  # Calculated by the credibility standard, above.
    label: Credibility
  total_premium:
    label: Earned premium at the current rate level
    formula: |
      sum(earned_premium * premium_factor) if basis == "state" else
      sum(nationwide_earned_premium * nationwide_premium_factor)
    show: money
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  total_claims:
    label: Incurred claims projected to the rating period
    formula: |
      sum(incurred_claims * claim_factor * trend_factor / completion_factor) if basis == "state" else
      sum(nationwide_incurred_claims * nationwide_claim_factor * nationwide_trend_factor / nationwide_completion_factor)
    show: money
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  loss_ratio:
    label: Loss ratio for the rating period
    formula: total_claims / total_premium
    show: percent
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The regulation fixes the credibility, and leaves the projection to the actuary.
  adjusted_loss_ratio:
    label: Credibility-adjusted loss ratio
    formula: credibility * loss_ratio + (1 - credibility) * expected_loss_ratio
    show: percent
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The text names no complement. The issuer's expected loss ratio takes it.
  minimum_loss_ratio:
    label: Minimum loss ratio
    formula: individual_minimum if market == "individual" else group_minimum
    show: percent
    cite: 28 TAC § 3.3307
    source: text
  target_assumed:
    label: Target taken as the minimum
    formula: not given(target_loss_ratio)
    cite: 28 TAC § 3.3307
    source: inferred
    note: An issuer that states no target is taken to price to the minimum.
  target_loss_ratio:
    label: Target loss ratio
    formula: target_loss_ratio if given(target_loss_ratio) else minimum_loss_ratio
    show: percent
    cite: 28 TAC § 3.3307
    source: inferred
    note: An issuer that states no target is taken to price to the minimum.
  rate_change:
    label: Indicated rate change
    formula: adjusted_loss_ratio / target_loss_ratio - 1
    show: percent
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The change that would bring the adjusted loss ratio to the target.
  new_rate:
    label: Indicated rate
    formula: current_rate * (1 + rate_change)
    show: rate
    unit_from: current_rate
    decimals: 2
    cite: 28 TAC § 3.3307(d)(2)(E)
    source: inferred
    note: The current rate, adjusted by the indicated change.
  proposed_change:
    label: Proposed rate change
    when: given(proposed_rate)
    formula: proposed_rate / current_rate - 1
    show: percent
    cite: 28 TAC § 3.3307(e)
    source: text
  adjusted_loss_ratio_proposed:
    label: Credibility-adjusted loss ratio at the proposed rate
    when: &increase_without_projection years(projected_years) == 0 and given(proposed_rate) and proposed_rate > current_rate
    formula: adjusted_loss_ratio / (1 + proposed_change)
    show: percent
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: Without a projection, this stands in for the loss ratio over the period for which rates are computed.
  supported_rate:
    label: Highest rate supported without a projection
    when: *increase_without_projection
    formula: max(current_rate, round(current_rate * adjusted_loss_ratio / minimum_loss_ratio, 2))
    show: rate
    unit_from: current_rate
    ceiling: true
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: Without a projection, an increase is supported only as far as the credibility-adjusted loss ratio meets the minimum.

  # Subsection (a): the whole period for which rates are computed.
  valuation_date:
    label: Valuation date
    when: &has_projection years(projected_years) > 0
    formula: start_of_year(last(year) + 1)
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: Amounts are valued at the end of the last actual year. Another date would change no ratio.
  yearly_premium:
    label: Earned premium
    per_year: true
    over: all_years
    when: *has_projection
    formula: earned_premium if basis == "state" else nationwide_earned_premium
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: &as_earned Actual years are taken as earned and incurred, and projected years at current rates, on the basis of experience.
  yearly_claims:
    label: Incurred claims
    per_year: true
    over: all_years
    when: *has_projection
    formula: incurred_claims if basis == "state" else nationwide_incurred_claims
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: *as_earned
  yearly_premium_proposed:
    label: Earned premium at the proposed rate
    per_year: true
    over: all_years
    when: &has_proposal years(projected_years) > 0 and given(proposed_rate)
    formula: |
      yearly_premium if not projected else
      yearly_premium * (1 + proposed_change * share_of_year_from(effective_date)) if given(effective_date) else
      yearly_premium * (1 + proposed_change)
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: The proposed rate applies to all projected premium from the effective date, or to all of it when there is no date.
  interest:
    label: Interest factor
    per_year: true
    over: all_years
    when: *has_projection
    formula: interest_factor(interest_rate, valuation_date)
    show: factor
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: The text states no method. Each year's premium and claims are accumulated or discounted from the middle of the year.
  yearly_premium_value:
    label: Premium with interest
    per_year: true
    over: all_years
    when: *has_projection
    formula: yearly_premium * interest
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: text
  yearly_claims_value:
    label: Claims with interest
    per_year: true
    over: all_years
    when: *has_projection
    formula: yearly_claims * interest
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: text
  claims_value:
    label: Value of lifetime claims
    when: *has_projection
    formula: sum(yearly_claims_value, all_years)
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: text
  premium_value:
    label: Value of lifetime premium at current rates
    when: *has_projection
    formula: sum(yearly_premium_value, all_years)
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: text
  lifetime_loss_ratio:
    label: Lifetime loss ratio at current rates
    when: *has_projection
    formula: claims_value / premium_value
    show: percent
    cite: 28 TAC § 3.3307(a)
    source: text
  affected_premium_value:
    label: Value of the premium that a change would affect
    when: *has_projection
    formula: |
      sum(yearly_premium_value * share_of_year_from(effective_date), projected_years) if given(effective_date) else
      sum(yearly_premium_value, projected_years)
    show: money
    decimals: 0
    cite: 28 TAC § 3.3307(a)
    source: text
  lifetime_loss_ratio_proposed:
    label: Lifetime loss ratio at the proposed rate
    when: *has_proposal
    formula: claims_value / (premium_value + proposed_change * affected_premium_value)
    show: percent
    cite: 28 TAC § 3.3307(a)
    source: text
  rate_at_minimum:
    label: Highest rate that meets the lifetime test
    when: *has_projection
    formula: max(0, current_rate * (1 + (claims_value / minimum_loss_ratio - premium_value) / affected_premium_value))
    show: rate
    unit_from: current_rate
    decimals: 2
    ceiling: true
    cite: 28 TAC § 3.3307(a)
    source: text

  # Subsection (c): the latest calendar year.
  mature_loss_ratio:
    label: Latest year's loss ratio, in force three years or more
    when: any(given(mature_earned_premium) or given(mature_incurred_claims)) and last(mature_earned_premium) > 0
    formula: last(mature_incurred_claims) / last(mature_earned_premium)
    show: percent
    cite: 28 TAC § 3.3307(c)
    source: text

checks:
  premium-above-zero:
    must: sum(earned_premium) > 0
    input: earned_premium
    message: The Texas premium of the experience period is zero. Enter the premium earned.
  nationwide-all-or-none:
    must: |
      all(given(nationwide_policies_in_force) and given(nationwide_earned_premium) and given(nationwide_incurred_claims))
      or not any(given(nationwide_policies_in_force) or given(nationwide_earned_premium) or given(nationwide_incurred_claims))
    input: nationwide_policies_in_force
    message: >-
      The nationwide experience is incomplete. Give nationwide_policies_in_force, nationwide_earned_premium and
      nationwide_incurred_claims for every year, or none of them for a form used only in Texas.
  nationwide-policies-include-texas:
    must: not any(given(nationwide_policies_in_force) and nationwide_policies_in_force < policies_in_force)
    input: nationwide_policies_in_force
    message: In at least one year, there are fewer policies nationwide than in Texas. Include Texas in the nationwide count.
  nationwide-premium-includes-texas:
    must: not any(given(nationwide_earned_premium) and nationwide_earned_premium < earned_premium)
    input: nationwide_earned_premium
    message: In at least one year, there is less premium nationwide than in Texas. Include Texas in the nationwide premium.
  projection-reaches-effective-date:
    must: years(projected_years) == 0 or affected_premium_value > 0
    input: earned_premium
    message: No premium is projected after the effective date, so a new rate cannot be tested. Extend the projection.

requirements:
  loss-ratio-below-minimum:
    severity: error
    when: target_loss_ratio < minimum_loss_ratio
    line: target_loss_ratio
    input: target_loss_ratio
    message: >-
      The target loss ratio, {target_loss_ratio}, is below the minimum for {market} policies, {minimum_loss_ratio}.
    remedy: Increase it.
    cite: 28 TAC § 3.3307
    source: text
  lifetime-test-failed:
    overall: true
    code: loss-ratio-below-minimum
    title: Lifetime loss ratio
    severity: error
    made_when: given(lifetime_loss_ratio)
    needs: projected years
    when: given(lifetime_loss_ratio) and not given(proposed_rate) and lifetime_loss_ratio < minimum_loss_ratio
    line: lifetime_loss_ratio
    message: >-
      The lifetime loss ratio at current rates, {lifetime_loss_ratio}, is below the minimum for {market} policies,
      {minimum_loss_ratio}.
    remedy: Propose a rate of no more than {rate_at_minimum}.
    cite: 28 TAC § 3.3307(a)
    source: text
  lifetime-test-failed-at-proposed-rate:
    overall: true
    code: loss-ratio-below-minimum
    title: Lifetime loss ratio at the proposed rate
    severity: error
    when: given(lifetime_loss_ratio_proposed) and lifetime_loss_ratio_proposed < minimum_loss_ratio
    line: lifetime_loss_ratio_proposed
    input: proposed_rate
    message: >-
      At the proposed rate of {proposed_rate}, the lifetime loss ratio is {lifetime_loss_ratio_proposed}, below the
      minimum for {market} policies, {minimum_loss_ratio}. At current rates it is {lifetime_loss_ratio}.
    remedy: Reduce the rate to no more than {rate_at_minimum}.
    cite: 28 TAC § 3.3307(a)
    source: text
  increase-not-supported:
    overall: true
    code: loss-ratio-below-minimum
    title: Loss ratio at the proposed rate
    made_when: given(proposed_rate) or years(projected_years) > 0
    needs: a proposed rate
    severity: error
    when: given(proposed_rate) and given(supported_rate) and proposed_rate > supported_rate
    line: adjusted_loss_ratio_proposed
    input: proposed_rate
    message: >-
      At the proposed rate of {proposed_rate}, the credibility-adjusted loss ratio is {adjusted_loss_ratio_proposed}, below
      the minimum for {market} policies, {minimum_loss_ratio}, and no lifetime demonstration supports the increase.
    remedy: Reduce the rate to no more than {supported_rate}, or add projected years that demonstrate the lifetime loss ratio.
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: Without a projection, an increase is supported only as far as the credibility-adjusted loss ratio meets the minimum.
  indication-fails-lifetime-test:
    overall: true
    severity: warning
    when: |
      years(projected_years) > 0 and not given(proposed_rate)
      and lifetime_loss_ratio >= minimum_loss_ratio and new_rate > rate_at_minimum
    line: new_rate
    message: At the indicated rate of {new_rate}, the lifetime loss ratio would be below the minimum of {minimum_loss_ratio}.
    remedy: Propose a rate of no more than {rate_at_minimum}.
    cite: 28 TAC § 3.3307(a)
    source: text
  calendar-year-test-failed:
    title: Loss ratio of the latest calendar year
    severity: error
    made_when: any(given(mature_earned_premium) or given(mature_incurred_claims))
    needs: the premium and claims of policies in force three years or more
    when: given(mature_loss_ratio) and mature_loss_ratio < minimum_loss_ratio
    line: mature_loss_ratio
    input: mature_incurred_claims
    message: >-
      In the latest calendar year, policies in force three years or more had a loss ratio of {mature_loss_ratio}, below the
      minimum for {market} policies, {minimum_loss_ratio}.
    remedy: Check the figures. If they are right, the form does not meet the standard, and the filing must address that.
    cite: 28 TAC § 3.3307(c)
    source: text
  third-year-test-failed:
    title: Expected third-year loss ratio
    severity: error
    when: given(third_year_loss_ratio) and third_year_loss_ratio < minimum_loss_ratio
    input: third_year_loss_ratio
    message: >-
      The expected third-year loss ratio, {third_year_loss_ratio}, is below the minimum for {market} policies,
      {minimum_loss_ratio}.
    remedy: Reduce the rates of policies in force less than three years.
    cite: 28 TAC § 3.3307(e)
    source: text
  target-assumed:
    severity: warning
    when: target_assumed and rate_change > 0
    line: target_loss_ratio
    input: target_loss_ratio
    message: >-
      No target loss ratio is stated, so the indicated increase of {rate_change} prices the form to the minimum,
      {minimum_loss_ratio}.
    remedy: State the loss ratio to which the form is priced.
    cite: 28 TAC § 3.3307(a)
    source: inferred
    note: An issuer that states no target is taken to price to the minimum.
  second-increase-in-a-year:
    title: Time since the last increase
    severity: note
    when: |
      given(last_increase_date) and given(effective_date) and given(proposed_rate) and proposed_rate > current_rate
      and months_between(last_increase_date, effective_date) < 12
    input: last_increase_date
    message: The increase follows that of {last_increase_date} within 12 months, so it is open to a hearing.
    cite: 28 TAC § 3.3323
    source: text
  negative-claims: {from: _parts/experience.yaml, cite: 28 TAC § 3.3307(d)(2)(E)}
  loss-ratio-implausible: {from: _parts/experience.yaml}
  rate-above-indication: {from: _parts/experience.yaml, cite: 28 TAC § 3.3307(d)(2)(E)}

screens:
  year-far-below-others: {from: _parts/screens.yaml}
  year-far-above-others: {from: _parts/screens.yaml}

experience:
  roll_up:
    policies_in_force: &as_elected '"average" if in_force_basis == "average" else "end"'
    nationwide_policies_in_force: *as_elected
  on_level: premium_factor
  completion: completion_factor
  trend: trend_factor
