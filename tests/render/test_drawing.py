from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ratefiling.render.charts import TEXT_SIZE, Plot, nice_axis, text_width


def elements(plot, tag):
    return [each for each in ElementTree.fromstring(plot.svg("A chart")) if each.tag.endswith(tag)]


@pytest.mark.parametrize(
    ("low", "high", "kind", "ticks"),
    [
        (0, 1, "percent", "0% 20% 40% 60% 80% 100%"),
        (0, 0.12, "percent", "0.0% 2.5% 5.0% 7.5% 10.0% 12.5%"),
        (0, 41000, "count", "0 10,000 20,000 30,000 40,000 50,000"),
        (-1e6, 3e6, "money", "−$1M $0 $1M $2M $3M"),
        (0, 0, "number", "0.0 0.2 0.4 0.6 0.8 1.0"),
    ],
)
def test_ticks_are_round(low, high, kind, ticks):
    assert " ".join(text for _, text in nice_axis(low, high, kind=kind).ticks) == ticks


@given(st.integers(-(10**12), 10**12), st.integers(0, 10**12), st.integers(-8, 3))
def test_an_axis_covers_its_range_with_distinct_ticks(low, span, exponent):
    low, high = low * 10.0**exponent, (low + span) * 10.0**exponent
    axis = nice_axis(low, high)
    assert axis.share(low) >= -1e-6 and axis.share(high) <= 1 + 1e-6
    assert 2 <= len({text for _, text in axis.ticks}) == len(axis.ticks) <= 8


def test_labels_of_one_point_stand_apart_and_stay_text():
    plot = Plot(nice_axis(0, 10), nice_axis(0, 1))
    assert all(plot.label(5, 0.5, f"<b>Case {n}") for n in range(8))
    boxes = []
    for label in elements(plot, "text")[-8:]:
        assert label.text.startswith("<b>Case")
        width = text_width(label.text)
        left = float(label.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[label.get("text-anchor")]
        boxes.append((left, left + width, float(label.get("y"))))
    for a, b in combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or abs(a[2] - b[2]) >= TEXT_SIZE
