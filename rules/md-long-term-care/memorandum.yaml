memorandum:
  addressee: Maryland Insurance Administration
  result: maximum_increase
  requests: [{result: maximum_increase, proposed: proposed_increase, is_change: true, premium: "last(yearly_premium, actual_years)"}]
  summary: [interest_rate, lifetime_loss_ratio, lifetime_loss_ratio_proposed, maximum_increase, proposed_increase]
  earned_premium: yearly_premium
  outcomes:
    - label: increase supported
      when: maximum_increase > 0
      sentence: has a lifetime loss ratio of {lifetime_loss_ratio} at current rates, which supports an increase of up to {maximum_increase}
    - label: no increase supported
      sentence: has a lifetime loss ratio of {lifetime_loss_ratio} at current rates, which supports no increase
  interpretations:
    - of: [valuation_date, interest]
      text: >-
        Premium and claims are treated as falling at the middle of each year, and are accumulated or discounted to the end
        of the last actual year.
    - of: [maximum_increase, yearly_premium_proposed]
      text: >-
        The increase applies to projected premium from the effective date, or to all of it when there is no date. The
        maximum is the increase at which the test is exactly met.
  statements:
    test_met:
      title: Result of the lifetime claims test
      first_page: true
      when: given(proposed_increase) and claims_value >= required_claims_proposed
      text: >-
        The lifetime claims test is met with the increase: claims are valued at {claims_value}, against the
        {required_claims_proposed} required. The general limit on increases is {annual_cap} in 12 months.
      cite: COMAR 31.14.02.06D
    lifetime_test:
      title: Lifetime claims test
      text: >-
        Past and projected claims, without active life reserves, must be worth at least {initial_share} of the premium at
        initial rates, plus {increase_share} of the premium from increases and {exceptional_share} of the premium from
        exceptional increases. All amounts are valued at the maximum valuation interest rate for contract reserves.
      cite: COMAR 31.14.02.06D
    annual_values:
      title: Annual values
      text: >-
        The exhibits show every year separately, including each of the five years before the valuation date and each of the
        three years after it.
      when: years() >= 5 and years(projected_years) >= 3
      cite: COMAR 31.14.02.06B(2)(c)
    notice:
      title: Time of the request
      text: Approval must be requested at least 45 days before policyholders are notified.
      filed: false
      cite: COMAR 31.14.02.06B(1)
  sections:
    assumptions:
      title: Method and assumptions
      prompt: >-
        give the method and assumptions of the lifetime projections, including any that differ from those used to price
        forms now available.
      missing: warning
      cite: COMAR 31.14.02.06B(2)(c)(ii)
    reason:
      title: Reason for the increase
      prompt: explain why the increase is needed, and which pricing assumptions were not realized.
      missing: warning
      cite: COMAR 31.14.02.06B(2)(c)
    rate_history:
      title: Earlier increases
      prompt: list each earlier increase, and state whether it was exceptional.
  order: [lifetime_test, annual_values, assumptions, reason, rate_history]
  certification:
    statements:
      - >-
        If the requested premium rate schedule increase is implemented and the underlying assumptions, which reflect
        moderately adverse conditions, are realized, no further premium rate schedule increases are anticipated.
      - This premium rate filing complies with COMAR 31.14.02.06.
    cite: COMAR 31.14.02.06B(2)(b)
  not_covered:
    - Policies issued before October 1, 2002, or on or after September 1, 2017, which fall under other regulations.
    - A proposed increase that is itself exceptional, under COMAR 31.14.02.07. It is tested as an ordinary increase.
    - Whether a rate schedule's increases are fairly spread among its cells. The lifetime test takes their overall change.
    - The exceptions to the limit of 15% in 12 months, and an increase that is phased in.
    - Whether the interest rate is the maximum valuation rate, and whether the projection and its credibility are reasonable.
    - >-
      The rest of Regulation .06, including the other contents of the request and what must be filed after an increase.
      The regulation may require sections beyond those here.
