"""The server's side of the page."""

import pytest

from firerisk.norms.loading import load_library
from firerisk.web.app import create_app
from tests.support import NAMES, run, sample, text_of, tree


@pytest.fixture(scope="module")
def client():
    return create_app(load_library()).test_client()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9999"},
        {"Origin": "null"},
        {"Referer": "http://localhost.other.example/"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_other_sites_are_refused(client, headers):
    assert client.get("/api/form", headers=headers).status_code == 403
    assert client.post("/api/calculate", json=tree(), headers=headers).status_code == 403


def test_our_own_page_is_served_and_may_load_nothing_from_outside(client):
    answer = client.post(
        "/api/calculate", json=tree(), headers={"Origin": "http://localhost", "Sec-Fetch-Site": "same-origin"}
    )
    assert answer.json["headline"]["shown"] == "абсолютно неприйнятний"
    assert "default-src 'self'" in answer.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    "path", ["/assets/../starter.yaml", "/assets/..%2fstarter.yaml", "/api/samples/..%2fpyproject", "/assets/page.html"]
)
def test_no_request_names_a_path(client, path):
    assert client.get(path).status_code == 404


def test_uploads_are_bounded(client):
    assert client.post("/api/open", data=b"#" * (2**21 + 1)).status_code == 413
    assert client.post("/api/verify", data=b"#" * (2**21 + 1)).status_code == 422
    assert client.post("/api/verify", data=b"#" * (100 * 2**20 + 1)).status_code == 413


@pytest.mark.parametrize("name", NAMES)
def test_a_file_loaded_and_saved_gives_the_same_result(client, name):
    draft = client.post("/api/open", data=text_of(name).encode("utf-16")).json
    assert run(client.post("/api/save", json=draft).data).values == sample(name).values


def test_even_a_faulty_file_keeps_all_of_its_data(client):
    draft = tree(audit__number="007", site__name="null", b__name="Цех #2: «'новий'» 🔥", b__unknown={"x": ["1,5", "~"]})
    saved = client.post("/api/save", json=draft).data
    assert client.post("/api/open", data=saved).json == draft


def test_errors_say_which_field(client):
    (problem,) = client.post("/api/calculate", json=tree(b__length="144")).json["problems"]
    assert problem["location"] == ["buildings", 0, "length"]


def test_every_result_shown_has_a_derivation(client):
    rows = [
        row for group in client.post("/api/calculate", json=tree("site")).json["groups"][:2] for row in group["rows"]
    ]
    for row in rows:
        answer = client.post("/api/explain", query_string={"id": row["id"]}, json=tree("site")).json
        assert answer["uses"]
        assert answer["source"]
