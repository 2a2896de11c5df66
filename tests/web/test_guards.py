import json
import os
import socket
import sys
import tempfile
from base64 import b64encode
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from ratefiling import limits
from ratefiling.rules.catalog import Catalog
from ratefiling.web import prepare, server
from sample_rules import write_rule
from support import CATALOG, ROOT, RULE_IDS, run

TABLE = "case,earned_premium,incurred_claims\nSecret case,100,60\n"
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.mark.parametrize("host", ["127.0.0.1:8765", "localhost:8765", "LOCALHOST"])
def test_its_own_names_are_answered(client, host):
    assert client.http.get("/rules", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "made-up.example"},
        {"Host": "127.0.0.1.made-up.example"},
        {"Host": "localhost:80@made-up.example"},
        {"Host": "made-up.example", "Origin": "http://made-up.example"},
        {"Origin": "http://made-up.example"},
        {"Origin": "http://localhost:9"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_foreign_request_is_refused_on_every_route(client, headers):
    for route in client.http.application.url_map.iter_rules():
        path = route.rule.replace("<rule_id>", RULE_IDS[0]).replace("<name>", "page.css")
        for method in route.methods:
            assert client.http.open(path, method=method, json={}, headers=headers).status_code == 403


def test_a_form_post_is_refused(client):
    assert (
        client.http.post("/review", data={"files": "x"}, content_type="multipart/form-data").status_code
        == 415
    )


@pytest.mark.parametrize("path", ["/", "/review", "/rules", "/static/page.css", "/nothing"])
def test_every_answer_has_a_strict_policy_and_is_not_cached(client, path):
    headers = client.http.get(path).headers
    assert headers["Content-Security-Policy"].startswith("default-src 'none';")
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize("size", [limits.PAGE_UPLOAD_BYTES + 1, limits.PAGE_UPLOAD_BYTES * 5 // 4])
def test_too_large_an_upload_is_told_the_limit(client, size):
    (problem,) = client.post("/review", files={"big.csv": b"0" * size}).json["problems"]
    assert "up to 32 MB" in problem


def test_a_table_too_long_for_the_grid_stays_a_file(client):
    table = "earned_premium\n" + "1\n" * (limits.PAGE_ROWS + 1)
    answer = client.open("ca-credit", files={"long.csv": table})
    assert (answer["keys"], answer["rows"]) == ({"experience": "long.csv"}, [])
    assert "20,000 rows" in client.open("ca-credit", text=table, onto=["earned_premium"])["problems"][0]


def test_a_filing_cannot_make_the_page_read_a_path(client, tmp_path):
    (tmp_path / "secret.csv").write_text(TABLE)
    (tmp_path / "secret.css").write_text("/* Secret style */")
    folder = write_rule(tmp_path / "small")
    table = f"rule: ca-credit\nexperience: {tmp_path / 'secret.csv'}\n"
    for address in ("/review", "/draft/open"):
        assert client.post(address, files={"f.yaml": table}).json["awaited"] == ["secret.csv"]
        assert "A small rule" not in client.post(address, files={"f.yaml": f"rule: {folder}\n"}).text
    assert client.post("/draft/work", draft={"rule": str(folder)}).status_code == 422
    assert "There is no rule" in client.post("/review", files={"t.csv": TABLE}, rule=str(folder)).text
    assert client.http.get("/", query_string={"rule": str(folder)}).status_code == 404

    draft = client.open("ca-credit", example=True)["draft"]
    for key in ("experience", "assumptions", "rate_schedule"):
        html = client.work(draft | {"keys": draft["keys"] | {key: str(tmp_path / "secret.csv")}})["html"]
        assert "No file was sent with the name" in html and "Secret" not in html
    draft["keys"] |= {"letterhead": {"stylesheet": str(tmp_path / "secret.css")}}
    html = client.work(draft)["html"]
    assert "The stylesheet was left out" in html
    assert "Secret" not in html


@pytest.mark.parametrize("name", ["../frame.html", "..%2fframe.html", "make_fonts.py", "frame.html"])
def test_only_listed_assets_are_served(client, name):
    assert client.http.get(f"/static/{name}").status_code == 404


def test_no_page_names_a_folder_of_this_machine(client_for, tmp_path):
    client = client_for(Catalog([write_rule(tmp_path / "small")]))
    pages = [
        client.http.get(path) for path in ("/", "/?rule=small", "/rules", "/rules/small", "/rules/ca-credit")
    ]
    example = client.post("/draft/open", draft={"rule": "small"}, example=True)
    filing = "rule: small\ninputs: {premium: 100, claims: 60}\n"
    for answer in (*pages, example, client.post("/review", files={"f.yaml": filing})):
        assert answer.status_code < 500
        assert str(tmp_path) not in answer.text
        assert str(ROOT) not in answer.text


def test_an_internal_error_shows_no_traceback_and_no_path(client, monkeypatch, capsys):
    def fail(*_):
        raise OSError("/some/folder")

    monkeypatch.setattr(prepare, "draft_results", fail)
    answer = client.post("/draft/work", draft={"rule": "ca-credit"})
    assert answer.status_code == 500
    assert "What you typed is still here" in answer.text
    assert "/some/folder" not in answer.text
    assert capsys.readouterr().err.count("\n") == 1


@pytest.mark.parametrize("body", ["", "[]", '{"draft": 3, "files": 3}', "[" * 5000])
@pytest.mark.parametrize(
    "address", ["/draft/work", "/draft/open", "/draft/download", "/progress", "/review", "/review/report"]
)
def test_a_malformed_request_gets_a_message(client, address, body):
    answer = client.http.post(address, data=body, content_type="application/json")
    assert answer.status_code == 400
    assert "not understood" in answer.json["problems"][0]


def test_users_text_stays_text(client):
    draft = client.open("ca-credit", example=True)["draft"]
    for row in draft["rows"][:3]:
        row["case"] = MARKUP
    draft["rows"][4]["earned_premium"] = MARKUP
    draft["keys"]["company"]["name"] = MARKUP
    filing = {f"{MARKUP}.yaml": client.download(draft, "yaml").data}
    for html in (client.work(draft)["html"], client.post("/review", files=filing).json["html"]):
        assert "&lt;img src=x" in html
        assert "<img" not in html


def test_the_server_listens_on_loopback_alone():
    listening, address = server.open_server(CATALOG, 0)
    try:
        assert listening.socket.getsockname()[0] == urlsplit(address).hostname == "127.0.0.1"
    finally:
        listening.close()
        listening.task_dispatcher.shutdown()


@pytest.mark.skipif(os.name != "posix", reason="The stand-in browser is a shell command.")
def test_a_large_exchange_touches_no_temporary_file_and_no_browser_opens(serving, tmp_path):
    scratch, opened = tmp_path / "scratch", tmp_path / "opened"
    scratch.mkdir()
    # A file that is made and unlinked at once would leave the folder empty, so each opening is reported.
    (tmp_path / "sitecustomize.py").write_text(
        "import sys\n"
        f"sys.addaudithook(lambda event, args: event == 'open' and {str(scratch)!r} in str(args[0])"
        " and print('opened', args[0], file=sys.stderr, flush=True))\n"
    )
    settings = {"TMPDIR": str(scratch), "PYTHONPATH": str(tmp_path), "BROWSER": f"touch {opened} %s"}
    filing = f"rule: ca-credit\nnarrative: {{purpose: {'word ' * 600_000}}}\n"
    body = json.dumps({"files": [{"name": "f.yaml", "content": b64encode(filing.encode()).decode()}]})
    with serving(env=os.environ | settings, cwd=scratch) as (address, process):
        connection = HTTPConnection(urlsplit(address).netloc)
        connection.request("POST", "/draft/open", body, {"Content-Type": "application/json"})
        assert len(connection.getresponse().read()) > 3_000_000
        connection.close()
        process.terminate()
        # A slow start shows its progress first.
        assert process.stderr.read().endswith("Open that address in a browser. Press Ctrl+C here to stop.\n")
    assert not list(scratch.iterdir())
    assert not opened.exists()


def test_a_pdf_leaves_nothing_on_disk(client, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    files = {"f.yaml": "rule: ca-credit\n"}
    assert client.post("/review/report", files=files).data.startswith(b"%PDF")
    assert not list(tmp_path.iterdir())


def test_a_port_that_is_taken_gets_a_message():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--port", port, "--no-browser")
    assert result.status == 2
    assert f"Port {port} is taken" in result.err


def test_without_the_extra_serve_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "flask", None)
    result = run("serve")
    assert result.status == 2
    assert 'pip install ".[web]"' in result.err


def test_a_rule_that_does_not_load_is_reported_in_the_terminal(tmp_path):
    folder = write_rule(tmp_path / "small")
    (folder / "scale.csv").unlink()
    result = run("serve", "--port", 0, "--rules", folder)
    assert result.status == 2
    assert "scale.csv" in result.err
