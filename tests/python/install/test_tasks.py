"""Which Python tasks.py builds .venv with, and what the lock asks of each platform."""

import importlib.util
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from coorte.project import project_dir


@pytest.fixture
def tasks(tmp_path, monkeypatch):
    """The module, started by a Python that does not suit, on a computer that has no other."""
    spec = importlib.util.spec_from_file_location("tasks", project_dir() / "tasks.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.VENV = tmp_path / ".venv"
    for variable in ("PATH", "PYENV_ROOT"):
        monkeypatch.setenv(variable, str(tmp_path))
    monkeypatch.setattr(sys, "executable", fake_python(tmp_path / "python3", (3, 14)))
    return module


def fake_python(path, version, platform="linux-x86_64", real=sys.executable):
    """It answers -c as that version would, and for anything else notes its arguments beside itself."""
    pretence = f"import sys, sysconfig; sys.version_info = {version}; sysconfig.get_platform = lambda: '{platform}'"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\n[ "$1" = -c ] && exec "{real}" -Sc "{pretence}$2"\necho "$@" > "$0.ran"\n')
    path.chmod(0o755)
    return str(path)


def test_it_knows_the_versions_that_the_package_accepts(tasks):
    accepted = SpecifierSet(tomllib.loads((project_dir() / "pyproject.toml").read_text())["project"]["requires-python"])
    assert set(tasks.PYTHONS) == {f"3.{minor}" for minor in range(30) if f"3.{minor}" in accepted}


@pytest.mark.parametrize("place", ["python3.12", "versions/3.12.9/bin/python"])
def test_it_finds_a_python_that_suits(tasks, tmp_path, place):
    fake_python(tmp_path / "python3.13", (3, 13), "win-arm64")
    fake_python(tmp_path / place, (3, 12))
    tasks.create_venv()
    assert {ran: ran.read_text() for ran in tmp_path.rglob("*.ran")} == {
        tmp_path / f"{place}.ran": f"-m venv --clear {tasks.VENV}\n"
    }


def test_if_none_can_be_fetched_it_says_which_to_install(tasks, capsys):
    with pytest.raises(SystemExit, match=r"Install Python 3\.11 to 3\.13"):
        tasks.create_venv()
    assert "Asking uv" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("system", "machine"),
    [
        ("linux", "x86_64"),
        ("linux", "aarch64"),
        ("darwin", "x86_64"),
        ("darwin", "arm64"),
        ("win32", "AMD64"),
        ("win32", "ARM64"),
    ],
)
def test_the_lock_asks_no_platform_for_a_wheel_that_it_lacks(system, machine):
    environment = {"sys_platform": system, "platform_machine": machine}
    pins = map(Requirement, (project_dir() / "requirements.lock").read_text().splitlines())
    versions = {
        pin.name: next(iter(pin.specifier)).version
        for pin in pins
        if not pin.marker or pin.marker.evaluate(environment)
    }
    assert ("psycopg-binary" in versions) == (machine != "ARM64")
    assert (system, machine) != ("darwin", "x86_64") or versions["cryptography"] in SpecifierSet("<49")
