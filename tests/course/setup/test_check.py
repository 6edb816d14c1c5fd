import json
import sys
from importlib import metadata

import pytest

from solar_lib.course import cli
from solar_lib.course.setup import check


def write_json(path, content):
    path.parent.mkdir(parents=True)
    path.write_text(json.dumps(content))


def test_this_installation_is_in_order(capsys):
    status = cli.main(["check"])
    report = capsys.readouterr().out
    assert status == 0, report
    for subject in ("Versions", "Kernel", "Widgets", "JupyterLab"):
        assert f"ok    {subject}" in report


def test_old_and_missing_packages_are_named(monkeypatch):
    monkeypatch.setattr(metadata, "requires", lambda _: ["numpy>=99", "absent-package", "sympy"])
    old, missing = check.check_versions()
    assert (old.status, missing.status) == ("FAIL", "FAIL")
    assert "numpy>=99" in old.detail
    assert "absent-package is missing" in missing.detail


def test_broken_widgets_fail_the_check_with_a_remedy(tmp_path, monkeypatch, capsys):
    (tmp_path / "ipywidgets.py").write_text("raise ImportError('half installed')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert cli.main(["check"]) == 1
    report = capsys.readouterr().out
    assert "ok    Algebra" in report
    assert "FAIL  Widgets        ImportError: half installed" in report
    assert "To mend" in report


def test_an_old_extension_that_hides_ours_is_found(tmp_path, monkeypatch):
    old = tmp_path / "labextensions/@jupyter-widgets/jupyterlab-manager"
    write_json(old / "package.json", {"version": "3.1.0"})
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    (finding,) = check.check_lab_extension()
    assert (finding.status, finding.remedy) == ("FAIL", f"delete {old}")


@pytest.mark.parametrize(("program", "notes"), [("/other/python", ["note"]), (sys.executable, [])])
def test_a_kernel_on_another_python_gets_a_note(tmp_path, monkeypatch, program, notes):
    spec = {"argv": [program], "display_name": "Python", "language": "python"}
    write_json(tmp_path / "kernels/python3/kernel.json", spec)
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path))
    assert [finding.status for finding in check.check_registered_kernel()] == notes


def test_an_absent_package_for_weather_is_only_a_note(monkeypatch):
    def version(name):
        if name == "pvlib":
            raise metadata.PackageNotFoundError(name)
        return "1"

    monkeypatch.setattr(metadata, "requires", lambda _: ["pvlib>=0.11; python_version < '3'"])
    monkeypatch.setattr(metadata, "version", version)
    fine, absent = check.check_versions()
    assert (fine.status, absent.status) == ("ok", "note") and "weather" in absent.detail


def test_a_kernel_that_only_the_server_cannot_start_fails_the_check(tmp_path, monkeypatch):
    (tmp_path / "jupyter_server_config.py").write_text(
        "def refuse(self, **options): raise TypeError('an option that it lacks')\n"
        "import jupyter_client.provisioning as p; p.LocalProvisioner.pre_launch = refuse"
    )
    monkeypatch.setenv("JUPYTER_CONFIG_DIR", str(tmp_path))
    (finding,) = check.check_kernel()
    assert finding.status == "FAIL" and "TypeError: an option that it lacks" in finding.detail
