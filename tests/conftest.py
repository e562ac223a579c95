import pytest
from hypothesis import HealthCheck, Phase, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=list(HealthCheck),
    phases=set(Phase) - {Phase.explain},  # it takes minutes where an example is a whole run
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    """Each test works in its own `tmp_path`, so the default database is never the developer's."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("TBSQL_DB", raising=False)


@pytest.fixture(autouse=True, scope="module")
def indicators_when_read(request):
    """Storing them is most of a small run's time. Outside the store's tests they wait, as a large run's do."""
    with pytest.MonkeyPatch.context() as patch:
        if request.path.parent.name not in ("store", "publish"):
            patch.setattr("tbsql.store.macros.MOST_PERSONS", 0)
        yield
