"""The page's PDFs on a machine where only PlutoPrint can write them, as is usual on Windows."""

import io
import json
import os
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from urllib.request import Request, urlopen

import pypdf
import pytest

from web.submissions import EXCESSIVE, filing


def test_plutoprint_writes_each_pdf_from_the_servers_threads(client, serving, tmp_path):
    pytest.importorskip("plutoprint")
    (tmp_path / "weasyprint.py").write_text('raise OSError("cannot load library")')
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    texts = {"filing.yaml": filing("Birch Life"), "experience.csv": EXCESSIVE}
    files = [
        {"id": name, "name": name, "content": b64encode(texts[name].encode()).decode()} for name in texts
    ]
    requests = {
        "draft/download": {"draft": client.open("fl-hmo", example=True)["draft"], "kind": "pdf"},
        "review/report": {"files": files},
        "review/letter": {"files": files, "only": "filing.yaml", "format": "pdf"},
    }
    with serving(env=os.environ | {"PYTHONPATH": path}) as (address, _), ThreadPoolExecutor() as pool:

        def post(route):
            body = json.dumps(requests[route]).encode()
            with urlopen(Request(address + route, body, {"Content-Type": "application/json"})) as answer:
                return answer.read()

        memorandum, *others = pool.map(post, requests)
    assert "Pluto" in pypdf.PdfReader(io.BytesIO(memorandum)).metadata.creator
    assert "1 passed" in client.post("/review", files={"m.pdf": memorandum}).json["status"]
    for content in others:
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
        assert "Birch dealers" in text and "$0.25" in text
