"""pip, called from a student's cell. It only ever runs in an environment made here."""

import json
import os
import subprocess
import sys
import sysconfig
import venv
import zipfile

import pytest

GRADER = """
import json, sys, threading
from solar_lib.course.grading.running.sandbox import Step, run_steps
from solar_lib.course.grading.running.watchdog import Limits
steps = [Step(source) for source in json.loads(sys.argv[1])]
run_steps(steps, Limits(), threading.Event())
print(json.dumps([step.outputs for step in steps]))
"""


def wheel(folder, name):
    path, info = folder / f"{name}-1-py3-none-any.whl", f"{name}-1.dist-info"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(f"{name}.py", "")
        archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1\n")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        archive.writestr(f"{info}/RECORD", "")
    return path


@pytest.mark.skipif(sys.platform == "win32", reason="the environment is laid out as on POSIX")
def test_a_student_cannot_install_or_remove_a_package(tmp_path):
    pytest.importorskip("pip")
    root = tmp_path / "throwaway"
    venv.create(root, symlinks=True)
    python, (packages,) = root / "bin" / "python", root.glob("lib/*/site-packages")
    # It reads our libraries, pip among them, and would install into itself.
    borrow = f"import site; site.addsitedir({sysconfig.get_path('purelib')!r})"
    (packages / "borrowed.pth").write_text(borrow, encoding="utf-8")
    script = root / "bin" / "pip"
    script.write_text(f"#!{python}\nimport runpy; runpy.run_module('pip', run_name='__main__')")
    script.chmod(0o755)
    (root / "bin" / "sh").symlink_to("/bin/sh")
    environment = os.environ | {"PATH": str(root / "bin")}
    install = ["pip", "install", "--no-index", "--no-deps"]
    subprocess.run([*install, wheel(tmp_path, "was_here")], env=environment, check=True)
    before = sorted(packages.iterdir())
    assert packages / "was_here.py" in before

    new = wheel(tmp_path, "newcomer")
    cells = [
        f"%pip install {new}",
        f"!pip install {new}",
        f"!python -m pip --isolated install --no-index {new}",
        f"!python -I -m pip install {new}",
        "%pip uninstall -y was_here",
        f"import pip; pip.main(['install', '{new}'])",
    ]
    done = subprocess.run(
        [python, "-c", GRADER, json.dumps(cells)], env=environment, check=True, capture_output=True
    )
    assert sorted(packages.iterdir()) == before
    said = [json.dumps(outputs) for outputs in json.loads(done.stdout)]
    assert ["nothing is installed" in text for text in said] == [True] * 3 + [False] + [True] * 2
    assert "Successfully installed" in said[3]  # into its scratch folder
