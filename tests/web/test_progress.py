"""A request's progress, as the page asks for it from another thread."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from ratefiling.worksheet import calculation

ROWS = [{"case": name, "earned_premium": "100", "incurred_claims": "40"} for name in "ABC"]
INPUTS = {"coverage": "life", "presumptive_loss_ratio": "55%", "prima_facie_rate": "1", "life_years": "9"}
BODY = {"draft": {"rule": "ca-credit", "keys": {"inputs": INPUTS}, "rows": ROWS}}


@pytest.mark.parametrize(("cancel", "status", "calculated"), [(False, 200, "ABC"), (True, 409, "AB")])
def test_a_request_reports_its_step_and_can_be_canceled(client, monkeypatch, cancel, status, calculated):
    meeting, names, calculate_case = Barrier(2, timeout=60), [], calculation.calculate_case

    def pausing(rule, case, *rest):
        names.append(case.name)
        if case.name == "B":
            meeting.wait()
            meeting.wait()
        return calculate_case(rule, case, *rest)

    monkeypatch.setattr(calculation, "calculate_case", pausing)
    other = client.http.application.test_client()
    with ThreadPoolExecutor() as pool:
        answer = pool.submit(other.post, "/draft/results", json=BODY, headers={"Ratefiling-Request": "1"})
        meeting.wait()
        unrelated = client.post("/progress", id="2", cancel=True).json
        step = client.post("/progress", id="1", cancel=cancel).json
        meeting.wait()
    assert (unrelated, step) == ({}, {"text": "Cases calculated: 1 of 3", "done": 1, "total": 3})
    assert (answer.result().status_code, "".join(names)) == (status, calculated)
    assert client.post("/progress", id="1").json == {}
