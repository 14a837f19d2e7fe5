"""The package, installed away from its source. Dependencies are borrowed from this environment, so no network."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path

import duckdb
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from coorte.project import project_dir


def call(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def wheel(checkout):
    """By way of the source distribution, as release tools do it."""
    call(sys.executable, "-m", "hatchling", "build", "--target", "sdist", cwd=checkout)
    [sdist] = checkout.glob("dist/*.tar.gz")
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-build-isolation", "--no-index", sdist, cwd=checkout)
    [built] = checkout.glob("*.whl")
    return built


def git_url(checkout):
    call("git", "init", cwd=checkout)
    call("git", "add", ".", cwd=checkout)
    call("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-nm", "Test", cwd=checkout)
    return f"git+{checkout.as_uri()}"


def snapshot(root):
    return {path: path.lstat().st_mtime_ns for path in root.rglob("*")}


def install(source, prefix):
    """Returns the package's folder."""
    venv.create(prefix, symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": prefix}))
    # A folder named in a .pth file is searched, but its own .pth files, such as the editable install's, are not read.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed", "--no-compile"]
    call(prefix / "bin" / "python", "-m", "pip", "install", *options, source)
    return packages / "coorte"


def test_installed_command_runs_and_writes_only_under_out(checkout, small_data, tmp_path):
    prefix = tmp_path / "instalação nova"
    packages = install(git_url(checkout), tmp_path / "from git"), install(wheel(checkout), prefix)
    shutil.rmtree(checkout)
    from_git, from_wheel = (
        {path.relative_to(package): path.read_bytes() for path in package.rglob("*") if path.is_file()}
        for package in packages
    )
    assert from_git == from_wheel and Path("dbt_project", "dbt_project.yml") in from_wheel

    home, temporary, work, out = (tmp_path / name for name in ("home", "tmp", "work", 'saída "d\'água"'))
    for folder in (home, temporary, work, out):
        folder.mkdir()
    environment = {"PATH": os.environ["PATH"], "HOME": str(home), "TMPDIR": str(temporary), "LANG": "C.UTF-8"}
    # Python itself compiles the modules that load the command; pip would have done so but for --no-compile.
    call(prefix / "bin" / "coorte", "--version", cwd=work, env=environment)
    before = snapshot(tmp_path) | snapshot(small_data)
    summary = call(prefix / "bin" / "coorte", "run", "--data", small_data, "--out", out, cwd=work, env=environment)

    after = snapshot(tmp_path) | snapshot(small_data)
    assert {path for path, _ in before.items() ^ after.items() if not path.is_relative_to(out)} == set()
    assert "SYNTHETIC" in summary
    with duckdb.connect(out / "warehouse.duckdb", read_only=True) as connection:
        built = connection.execute("select distinct projection_id from marts.fct_population").fetchall()
    assert {("cedeplar",), ("duchesne",)} <= set(built)


def test_lock_file_pins_every_requirement_and_names_no_location():
    lines = (project_dir() / "requirements.lock").read_text().splitlines()
    assert not [line for line in lines if "==" not in line or "/" in line]
    pins = [Requirement(line) for line in lines]
    project = tomllib.loads((project_dir() / "pyproject.toml").read_text())["project"]
    for wanted in map(Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]):
        versions = [
            spec.version for pin in pins if pin.name == canonicalize_name(wanted.name) for spec in pin.specifier
        ]
        assert versions and all(version in wanted.specifier for version in versions), "run: python3 tasks.py lock"
