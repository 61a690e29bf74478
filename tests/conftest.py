import gc
import os

import pytest

from calcdocs.gc_tuning import collect_less_often

# As the command does. The solvers' threads would only keep the other test processes waiting.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
collect_less_often()


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(autouse=True, scope="session")
def _shared_cache(tmp_path_factory):
    """Never the user's own."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CALCDOCS_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
