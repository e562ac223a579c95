"""The HTTP API: its figures, its jobs, its limits, and whom it answers."""

import json
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

pytest.importorskip("fastapi", reason="needs the extra `app`")

import schemathesis
from fastapi.testclient import TestClient

import tbsql
from support import cli
from tbsql.progress import report
from tbsql.web import jobs, server, work
from tbsql.web.app import create_app

SMALL = {"households": 400}
TEACH = "/api/systems/teach"
TOKEN = "a-token-for-these-tests"
PARENT = {"adult": {"dag": 40, "yem": 3000}, "child": {"dag": 6, "mother": "adult"}}


def client_of(system, data=None, token=None, **options):
    return TestClient(create_app(system, data, options, token), base_url="http://127.0.0.1")


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with client_of("teach", db=tmp_path_factory.mktemp("app") / "runs.duckdb", **SMALL) as client:
        yield client


def answer(response, status=200):
    assert response.status_code == status, response.text
    return response.json()


def said(response, status):
    return " ".join(f"{one['message']} {one['hint']}" for one in answer(response, status)["problems"])


def adding(formula, to, unit):
    function = {"ArithOp": {"formula": formula, "output_add_var": to, "tax_unit": unit}}
    return json.dumps({"add": {"to": "bsa_teach", "functions": [function]}})


def finished(client, job):
    while job["state"] in ("waiting", "running"):
        time.sleep(0.05)
        job = answer(client.get(f"/api/jobs/{job['id']}"))
    return job


def test_parameters_are_found_by_label_policy_or_name(client):
    for words in ("income TAX rate", "tin_teach", "$tax_r"):
        (found,) = (
            one
            for one in answer(client.get(f"{TEACH}/parameters", params={"q": words}))
            if "sur" not in one["name"] and "tax" in one["name"]
        )
        assert [found[key] for key in ("name", "number", "suffix", "source")] == ["$tax_rate", 16, "%", "invented"]
    history = answer(client.get(f"{TEACH}/history", params={"name": "$pension_age"}))
    assert {one["year"]: one["value"] for one in history if one["year"] in (2024, 2029, 2030)} == {
        2024: "65",
        2029: "66",
        2030: "67",
    }


def test_clients_at_once_each_get_their_own_reforms_cost(client):
    """The employer's contribution is a plain share of wages, so each point of it yields the same."""

    def cost(points):
        case = {"reform": f"set: {{$sic_employer: {20 + points}%}}", "year": 2027}
        return answer(client.post(f"{TEACH}/figures", json=case))["net_cost"]

    baseline = tbsql.run("teach", year=2027, **SMALL).persons
    a_point = 12 * (baseline.dwt * baseline.tscer_s).sum() / 20
    with ThreadPoolExecutor(5) as pool:
        assert list(pool.map(cost, range(1, 6))) == pytest.approx([-a_point * n for n in range(1, 6)])


def test_the_apps_own_options_make_the_baseline():
    with client_of("teach_2024", constants={"$bch_first": "200#m"}, households=20) as client:
        case = {"household": PARENT, "reform": "set: {$bch_first: $bch_first + 10#m}"}
        found = answer(client.post("/api/systems/teach_2024/household", json=case))
        assert [(one["before"], one["after"]) for one in found["amounts"] if one["variable"] == "bch_s"] == [(240, 250)]
        assert client.get("/api/systems/teach").status_code == 404


def test_a_household_has_its_budget_constraint(client):
    reform = adding("100 * (yem < 7000)", "bsa_s", "tu_family")
    found = answer(client.post(f"{TEACH}/household/budget", json={"household": PARENT, "to": 8000, "reform": reform}))
    (cliff,) = found["after"]["cliffs"]
    assert (cliff["start"], cliff["change"]) == pytest.approx((7000, -100), abs=0.01) and not found["before"]["cliffs"]
    assert found["before"]["points"][-2]["marginal_rate"] == pytest.approx(
        0.16 + 0.10
    )  # above the contributions' ceiling


def test_a_member_with_a_blank_name_is_nobodys_partner(client):
    household = {" ": {"dag": 40, "partner": "wife"}, "wife": {"dag": 40}, "lodger": {"dag": 30, "yem": 1000}}
    found = answer(client.post(f"{TEACH}/household", json={"household": household}))
    assert [one["after"] for one in found["amounts"] if one["variable"] == "yem"] == [1000]


def test_a_job_has_progress_and_is_cancelled(client, monkeypatch):
    def endless(*_):
        while True:
            report(0.25)
            started.set()
            time.sleep(0.01)

    started = threading.Event()
    monkeypatch.setattr(work, "result", endless)
    monkeypatch.setattr(jobs, "MOST_IN_A_LANE", 3)
    own = [answer(client.post(f"{TEACH}/jobs", json={"kind": "scorecard"}), 202) for _ in range(3)]
    assert "already has 3" in said(client.post(f"{TEACH}/jobs", json={"kind": "scorecard"}), 429)
    started.wait(30)
    assert any(answer(client.get(f"/api/jobs/{job['id']}"))["progress"] == 0.25 for job in own)
    assert {finished(client, answer(client.post(f"/api/jobs/{job['id']}/cancel")))["state"] for job in own} == {
        "cancelled"
    }

    monkeypatch.setattr(jobs, "LONGEST_SECONDS", 0.06)
    late = finished(client, answer(client.post(f"{TEACH}/jobs", json={"kind": "scorecard"}), 202))
    assert late["state"] == "failed" and "stopped after" in late["problems"][0]["message"]


def test_a_scorecard_is_the_commands(client):
    Path("reform.yaml").write_text("set: {$tax_rate: {2027: 20%}}")
    job = {"kind": "scorecard", "reform": Path("reform.yaml").read_text(), "years": "2027:2027"}
    found = finished(client, answer(client.post(f"{TEACH}/jobs", json=job), 202))["result"]
    words = ("compare", "teach", "reform.yaml", "--years", "2027:2027", "--households", 400, "--format", "json")
    assert found["scorecard"] == json.loads(cli(*words).stdout)["scorecard"]
    assert "synthetic" in found["caveats"][0]


def test_requests_past_a_limit_are_refused(client):
    assert "at most 200,000 bytes" in said(client.post(f"{TEACH}/figures", json={"reform": "#" * 300_000}), 413)
    assert "at most 30000 characters" in said(client.post(f"{TEACH}/figures", json={"reform": "#" * 30_001}), 422)
    assert "Content-Length" in said(client.post(f"{TEACH}/figures", content=iter([b"{}"])), 411)
    many = "measures:\n" + "".join(f"  m{n}: {{set: {{$tax_rate: {n}%}}}}\n" for n in range(13))
    for job, message in (({"reform": many}, "12 measures"), ({"years": "2000:2030"}, "15 years")):
        found = finished(client, answer(client.post(f"{TEACH}/jobs", json={"kind": "scorecard", **job}), 202))
        assert message in found["problems"][0]["message"]


def test_a_visitor_can_read_no_file_but_the_models(client, tmp_path):
    (tmp_path / "mine.yaml").write_text("set: {$tax_rate: 20%}")
    assert "cannot name one" in said(client.post(f"{TEACH}/figures", json={"reform": "include: mine.yaml"}), 422)
    assert client.get("/systems/teach/source", params={"file": str(tmp_path / "mine.yaml")}).status_code == 404
    assert "no stored run" in said(client.get("/api/runs/comparison", params={"baseline": "mine.yaml"}), 404)


def test_nothing_is_said_of_one_person_of_the_data(client):
    case = {"reform": "shock: {who: idhh = 7, set: {yem: yem + 9000}}"}
    job = answer(client.post(f"{TEACH}/jobs", json={"kind": "balance", "vary": "$tax_rate", **case}), 202)
    assert "too few households" in finished(client, job)["problems"][0]["message"]
    one = answer(client.post(f"{TEACH}/figures", json=case))
    assert (one["net_cost"], one["winners"], one["gini"]["after"]) == (None, None, None)
    probe = adding("1 / (idhh - 123)", "tin_s", "tu_individual")
    assert "12301" in str(tbsql.run("teach", reforms=[tbsql.ReformText(probe)], **SMALL).problems)
    text = client.post(f"{TEACH}/figures", json={"reform": probe}).text
    assert "12301" not in text and "a few cases: idperson (hidden)" in text


def test_a_bad_cell_of_the_data_is_not_quoted(tmp_path):
    (tmp_path / "survey.csv").write_text("idhh,idperson,dwt,dag,yem\n1,101,1,40,900\n2,201,1,40,Jones\n")
    with client_of("teach_2024", tmp_path / "survey.csv") as client:
        assert "terminal says why" in (text := said(client.post("/api/systems/teach_2024/figures", json={}), 422))
        assert "Jones" not in text


def test_only_its_own_host_and_origin_are_answered(client):
    for headers in ({}, {"host": "localhost:8300"}, {"host": "[::1]:8300"}, {"origin": "http://127.0.0.1"}):
        assert client.get("/api/systems", headers=headers).status_code == 200
    for headers in (
        {"host": "other.test"},
        {"host": "127.0.0.1.other.test:8300"},
        {"origin": "http://other.test"},
        {"origin": "http://127.0.0.1:9"},
        {"origin": "null"},
        {"sec-fetch-site": "cross-site"},
    ):
        assert client.get("/api/systems", headers=headers).status_code == 403, headers
    link = {"sec-fetch-site": "cross-site", "sec-fetch-dest": "document"}
    assert "default-src 'self'" in client.get("/runs", headers=link).headers["content-security-policy"]


def test_any_other_address_needs_a_token():
    assert server.token_for("127.0.0.1", None) is None
    assert len(server.token_for("0.0.0.0", None)) >= 32
    with client_of(None, token=TOKEN) as client:
        for address in ("/", "/api/runs", "/openapi.json", "/static/app.js", "/runs?token=wrong"):
            assert client.get(address).status_code == 401
        assert client.get("/api/runs", headers={"authorization": f"Bearer {TOKEN}"}).status_code == 200
        entered = client.get(f"/runs?year=2027&token={TOKEN}")
        assert (entered.status_code, str(entered.url)) == (200, "http://127.0.0.1/runs?year=2027")
        assert client.get("/api/runs").status_code == 200
        assert client.get("/api/runs", headers={"origin": "http://other.test"}).status_code == 403


def test_the_command_refuses_what_it_cannot_serve(monkeypatch):
    assert "Did you mean teach" in cli("serve", "teech", expect=1).stderr
    assert "no use for --out" in cli("serve", "teach", "--out", "folder", expect=1).stderr
    assert "at least 16" in cli("serve", "teach", "--token", "short", expect=1).stderr
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "another with --port" in cli("serve", "teach", "--port", taken.getsockname()[1], expect=1).stderr
    monkeypatch.setattr(server, "find_spec", lambda _: None)
    assert "tbsql[app]" in cli("serve", expect=1).stderr


def test_generated_requests_get_answers_as_described(client):
    """A few for each route. `bench/app.py fuzz` makes thousands."""
    description = schemathesis.openapi.from_dict(client.app.openapi())
    checks = schemathesis.checks
    wanted = [checks.not_a_server_error, checks.status_code_conformance, checks.response_schema_conformance]

    @settings(max_examples=3)
    @given(data=st.data())
    def ask(operation, data):
        system = {"path_parameters": {"system": "teach"}} if "{system}" in operation.path else {}
        case = data.draw(operation.as_strategy(**system))
        sent = case.as_transport_kwargs("http://127.0.0.1")
        response = client.request(sent["method"], sent["url"], params=sent["params"], json=sent.get("json"))
        case.validate_response(response, wanted)

    for found in description.get_all_operations():
        ask(found.ok())
