memorandum:
  addressee: Texas Department of Insurance
  requests:
    - result: new_rate
      proposed: proposed_rate
      current: [current_rate]
      premium: last(earned_premium * premium_factor)
  result: new_rate
  summary:
    [basis, credibility, adjusted_loss_ratio, rate_change, current_rate, new_rate, proposed_rate, lifetime_loss_ratio,
     lifetime_loss_ratio_proposed, mature_loss_ratio, third_year_loss_ratio]
  yearly: [loss_ratio]
  outcomes:
    - label: meets all three tests
      when: &all_tests_met |
        given(lifetime_loss_ratio_proposed) and lifetime_loss_ratio_proposed >= minimum_loss_ratio
        and given(mature_loss_ratio) and mature_loss_ratio >= minimum_loss_ratio
        and given(third_year_loss_ratio) and third_year_loss_ratio >= minimum_loss_ratio
      sentence: >-
        has an indicated rate of {new_rate}. At the requested {proposed_rate}, its lifetime loss ratio is
        {lifetime_loss_ratio_proposed}, and it meets the minimum of {minimum_loss_ratio} in all three tests
    - label: increase
      when: rate_change > 0
      sentence: has an indicated rate of {new_rate}, up {rate_change} from {current_rate}
    - label: decrease
      when: rate_change < 0
      sentence: has an indicated rate of {new_rate}, a change of {rate_change} from {current_rate}
    - label: no change
      sentence: has an indicated rate of {new_rate}, unchanged from the current rate
  standard:
    text: >-
      The count is of policies in force, and a group form counts certificates. Texas experience is used by itself when it
      is fully credible, or when the form is used nowhere else. Otherwise the form's nationwide experience is the
      basis, with its own credibility.
    cite: 28 TAC § 3.3307(d)(2)(E) and (d)(3)
  sensitivity:
    volume: [policies_in_force, nationwide_policies_in_force]
    claims: [incurred_claims, nationwide_incurred_claims]
  statements:
    tests_met:
      title: Loss ratio tests
      first_page: true
      when: *all_tests_met
      text: >-
        The minimum loss ratio of {minimum_loss_ratio} is met in all three tests: over the lifetime at the requested
        rates, in the latest calendar year, and in the third policy year.
      cite: 28 TAC § 3.3307(a), (c) and (e)
    loss_ratio_standards:
      title: Loss ratio standards
      text: >-
        The minimum loss ratio is {individual_minimum} for individual policies and {group_minimum} for group policies. It
        applies over the whole period for which rates are computed, without refunds or changes in additional reserves; in
        the latest calendar year, to policies in force three years or more; and in the third policy year, to newer policies.
      cite: 28 TAC § 3.3307(a), (c) and (e)
    in_force_election:
      title: Election of the in-force basis
      text: >-
        Policies in force are counted either as the average over the experience period or at its end, as shown for
        each case. The issuer's election is irrevocable for the form.
      cite: 28 TAC § 3.3307(d)(3)
    used_only_in_texas:
      title: Nationwide experience
      filed: false
      when: basis == "state" and state_credibility < 1
      text: >-
        Texas experience is not fully credible and no nationwide experience is given, so the form is taken to be used only
        in Texas. If it is used in other states, give its nationwide policies in force, premium and claims.
      cite: 28 TAC § 3.3307(d)(2)(E)
  sections:
    projection:
      title: Assumptions of the projection
      prompt: give the claim trend, terminations, interest rate and length of the projection, and their basis.
      when: years(projected_years) > 0
      missing: warning
      cite: 28 TAC § 3.3307(e)
    durations:
      title: Loss ratios by issue year or duration
      prompt: give the latest calendar year's loss ratios by year of issue or by policy duration.
      missing: warning
      cite: 28 TAC § 3.3307(e)
    expected_loss_ratio:
      title: Basis of the expected loss ratio
      prompt: explain where the loss ratio that takes the remaining weight comes from.
    alternative_standard:
      title: Alternative credibility standard
      prompt: >-
        if you propose another standard, demonstrate that it is based on sound actuarial principles and that the
        resulting loss ratios substantially comply.
      cite: 28 TAC § 3.3307(d)(3)
  order: [loss_ratio_standards, in_force_election, projection, durations]
  interpretations:
    - of: [period, total_premium, total_claims, loss_ratio, rate_change, new_rate]
      text: >-
        The regulation prescribes the credibility standard and leaves the period and the projection to the actuary.
        Premium is restated at the current rate level and claims are projected to the rating period. The indicated
        change is the one that brings the credibility-adjusted loss ratio to the target.
    - of: [adjusted_loss_ratio]
      text: The issuer's expected loss ratio takes the weight that the experience does not.
    - of: [target_assumed, target_loss_ratio]
      text: The target loss ratio is the issuer's or, where it states none, the minimum.
    - of: [yearly_premium, yearly_claims, yearly_premium_proposed, interest, valuation_date]
      text: >-
        The lifetime loss ratio takes actual years as earned and incurred, and projected years at current rates. Each
        year's amounts are accumulated or discounted from its middle to the end of the last actual year. The requested
        rate applies to projected premium from the effective date.
    - of: [adjusted_loss_ratio_proposed, supported_rate]
      text: >-
        Without a projection, an increase is supported as far as the credibility-adjusted loss ratio meets the
        minimum.
  not_covered:
    - The projection itself, which the actuary supplies, and any test of the future period alone.
    - The other contents of the annual filing under subsection (e), such as the NAIC experience exhibits.
    - Whether the in-force basis is the one that the issuer elected before for the form.
    - The costs that an HMO must leave out of its loss ratio under subsection (b).
    - The refund calculation, which is the rule naic-medicare-supplement-refund.
    - The grounds for a hearing under § 3.3323, other than a second increase within 12 months.
    - >-
      The acceptance of another credibility standard. An issuer may propose one, with an actuarial demonstration, by
      overriding the parameters; only the department can accept it.
