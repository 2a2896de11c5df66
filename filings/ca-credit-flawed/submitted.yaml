# Illustrative, and wrong on purpose: a period, a credibility and a deviation are mistaken.
# The company, the actuary and every figure are made up.
format: 1
rule: ca-credit
company: {name: Example Life Insurance Company, naic: "00000"}
actuary: {name: Sample Actuary, designations: "FSA, MAAA"}
subject: Credit life, annual rate review (illustrative data)
effective_date: 2027-01-01
experience: submitted.csv
inputs:
  coverage: life
  plan: closed_end
  lives: single
