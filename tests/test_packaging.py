import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.build import build_wheel

ROOT = Path(__file__).parents[1]


def test_wheel_runs_the_example_from_outside_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    with zipfile.ZipFile(tmp_path / build_wheel(str(tmp_path))) as wheel:
        wheel.extractall(tmp_path / "site")
    shutil.copy(ROOT / "examples" / "flat-plate.yaml", tmp_path)
    script = "from compliance.library.library import SHIPPED; print(SHIPPED); import compliance.__main__"
    done = subprocess.run(
        [sys.executable, "-c", script, "check", "flat-plate.yaml"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path / "site")},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    assert Path(done.stdout.splitlines()[0]) == (tmp_path / "site" / "compliance").resolve()
    assert "PASS" in done.stdout
