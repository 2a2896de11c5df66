from fractions import Fraction as F

import pytest

from ratefiling.formatting import decimal_text, display, display_in_full
from ratefiling.phrases import suggestion, uncapitalized


@pytest.mark.parametrize(
    ("value", "kind", "text"),
    [
        ("1234.5", "money", "$1,234.50"),
        ("-1200", "money", "−$1,200"),
        ("0.53965", "rate", "$0.5397"),
        ("0.5", "rate", "$0.50"),
        ("0.837875", "percent", "83.79%"),
        ("-0.00001", "percent", "0.00%"),
        ("1.05", "factor", "1.0500"),
        ("41330", "number", "41,330"),
    ],
)
def test_each_kind_is_written_its_own_way_rounding_half_up(value, kind, text):
    assert display(F(value), kind) == text


def test_an_input_keeps_every_digit_typed():
    assert display_in_full(F("0.123456789"), "percent") == "12.3456789%"


def test_a_decimal_for_machines_has_no_exponent():
    assert [decimal_text(each) for each in (F(10**9), F(1, 10**9), F(2, 3))] == [
        "1000000000",
        "0.000000001",
        "0.66666666666666667",
    ]


@pytest.mark.parametrize(
    ("label", "inside"),
    [
        ("Loss ratio", "loss ratio"),
        ("A rate", "a rate"),
        ("Non-ACA premium", "non-ACA premium"),
        ("MLR standard", "MLR standard"),
        ("A/E ratio", "A/E ratio"),
        ("Z, by claims", "Z, by claims"),
        ("IBNRs paid", "IBNRs paid"),
        ("PfAD", "PfAD"),
    ],
)
def test_a_label_inside_a_sentence_keeps_its_acronym(label, inside):
    assert uncapitalized(label) == inside


def test_names_that_hold_commas_are_quoted_in_a_suggestion():
    assert suggestion("x", ["Motors, Inc.", "Banks"]) == 'Use "Motors, Inc." or "Banks".'
