"""What the package holds and requires. test_releases.py builds with the installed command."""

import tomllib
from pathlib import Path

from installing import call, install
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from coorte.project import project_dir


def git_url(checkout):
    call("git", "init", cwd=checkout)
    call("git", "add", ".", cwd=checkout)
    call("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-nm", "Test", cwd=checkout)
    return f"git+{checkout.as_uri()}"


def test_a_git_url_installs_what_the_wheel_does(checkout, installed, tmp_path):
    from_git, from_wheel = (
        {
            path.relative_to(package): path.read_bytes()
            for path in package.rglob("*")
            if path.is_file() and path.suffix != ".pyc"
        }
        for package in (install(git_url(checkout), tmp_path / "from git"), installed.package)
    )
    assert from_git == from_wheel and Path("dbt_project", "dbt_project.yml") in from_wheel


def test_lock_file_pins_every_requirement_and_names_no_location():
    lines = (project_dir() / "requirements.lock").read_text().splitlines()
    assert not [line for line in lines if "==" not in line or "/" in line]
    pins = [Requirement(line) for line in lines]
    project = tomllib.loads((project_dir() / "pyproject.toml").read_text())["project"]
    for wanted in map(Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]):
        versions = [
            spec.version for pin in pins if pin.name == canonicalize_name(wanted.name) for spec in pin.specifier
        ]
        # A requirement of some platforms leaves the others free to pin another version.
        holds = any if wanted.marker else all
        assert versions and holds(version in wanted.specifier for version in versions), "run: python3 tasks.py lock"
