import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _no_progress():
    """What a command prints must not depend on how fast the machine is."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("ratefiling.cli.console._SECONDS_BEFORE_PROGRESS", 3600)
        yield
