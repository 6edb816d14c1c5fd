import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from solar_lib.course.setup.personal_copy import learner_files

ROOT = Path(__file__).parents[3]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LEGAL = ("LICENSE", "LICENSE-CC-BY-4.0", "NOTICE.md", "CITATION.cff")
# conda's "matplotlib" adds Qt, which notebooks do not need.
PYPI_NAMES = {"matplotlib-base": "matplotlib"}


def ranges(lines):
    return {
        canonicalize_name(PYPI_NAMES.get(each.name, each.name)): each.specifier
        for each in map(Requirement, lines)
    }


def python(*arguments, **options):
    result = subprocess.run(
        [sys.executable, *arguments], capture_output=True, errors="replace", **options
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_conda_environment_is_in_step():
    *conda, from_pip = yaml.safe_load((ROOT / "environment.yml").read_bytes())["dependencies"]
    expected = [f"python{PROJECT['requires-python']}", "pip", *PROJECT["dependencies"]]
    assert ranges(conda) == ranges(expected)
    assert from_pip == {"pip": ["-e ."]}


@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13"])
@pytest.mark.parametrize("platform", ["win32", "darwin", "linux"])
def test_every_dependency_has_one_plain_pin(version, platform):
    machine = {
        "python_version": version,
        "python_full_version": f"{version}.0",
        "sys_platform": platform,
    }
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    pins = [
        pin for pin in map(Requirement, lines) if not pin.marker or pin.marker.evaluate(machine)
    ]
    assert not any(pin.url for pin in pins)
    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    for name, allowed in ranges(PROJECT["dependencies"] + extras).items():
        pinned = [str(pin.specifier).removeprefix("==") for pin in pins if pin.name == name]
        assert len(pinned) == 1 and pinned[0] in allowed, f"{name}: see docs/development.md"


def from_wheel(scratch):
    python("-m", "build", "--wheel", "--no-isolation", "--outdir", scratch, ROOT)
    return next(scratch.glob("*.whl"))


def from_git(scratch):
    """A repository of the files as they are now, committed or not."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    clone = scratch / "repository"
    for name in ("solar_lib", "notebooks", "exercises", "solutions", "docs"):
        shutil.copytree(ROOT / name, clone / name)
    for name in ("pyproject.toml", "README.md", ".gitignore", ".gitattributes", *LEGAL):
        shutil.copy(ROOT / name, clone)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        subprocess.run([*git, *step], cwd=clone, check=True, capture_output=True)
    return f"git+{clone.as_uri()}"


@pytest.mark.parametrize("package", [from_wheel, from_git])
def test_the_installed_package_holds_the_workbook(package, tmp_path):
    site = tmp_path / "site"
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    python("-m", "pip", "install", *offline, "--target", site, package(tmp_path))
    elsewhere = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(site)}}

    where = "from solar_lib.course.workbook import workbook_root; print(workbook_root())"
    packaged = Path(python("-c", where, **elsewhere).strip())
    assert packaged.is_relative_to(site.resolve())
    for folder in ("notebooks/src", "solutions/src", "solutions/graded"):
        names = {path.name for path in (ROOT / folder).glob("*.py")}
        assert names and names == {path.name for path in (packaged / folder).glob("*.py")}
    assert (site / "solar_lib/course/setup/lab_config/labconfig/page_config.json").is_file()
    for name in (*LEGAL, "MathJax-LICENSE.txt"):
        assert list(site.rglob(name)), name

    python("-m", "solar_lib.course", "copy", "my copy", **elsewhere)
    assert learner_files(tmp_path / "my copy") == learner_files(ROOT)
    assert (tmp_path / "my copy/notebooks/00_start_here.ipynb").is_file()
    assert not list((tmp_path / "my copy").rglob("graded"))
    lesson = ("--nbval-lax", "--nbval-current-env", "my copy/notebooks/00_start_here.ipynb")
    assert " passed" in python("-m", "pytest", "-q", *lesson, **elsewhere)


def test_the_citation_is_of_this_version():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_bytes())
    assert (citation["version"], citation["authors"]) == (PROJECT["version"], PROJECT["authors"])
