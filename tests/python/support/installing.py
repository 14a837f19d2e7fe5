"""Install the package away from its source. Dependencies are borrowed from this environment, so no network."""

import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from coorte.project import project_dir

NOT_SOURCE = shutil.ignore_patterns(".*", "__pycache__", "*.duckdb*", "dist", "logs", "output", "target")


def copy_of_the_project(folder):
    """The working tree, as a fresh clone would have it."""
    return shutil.copytree(project_dir(), folder / "checkout", ignore=NOT_SOURCE)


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


def install(source, prefix):
    """Returns the package's folder."""
    venv.create(prefix, symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": prefix}))
    # A folder named in a .pth file is searched, but its own .pth files, such as the editable install's, are not read.
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--ignore-installed", "--no-compile"]
    call(prefix / "bin" / "python", "-m", "pip", "install", *options, source)
    return packages / "coorte"
