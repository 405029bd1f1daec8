"""The build backend for pip. `cargo xtask dist` does the work."""

import os
import shutil
import subprocess


class UnsupportedOperation(Exception):
    """Tells a build frontend to make the wheel straight from the source tree."""


def build_sdist(sdist_directory, config_settings=None):
    raise UnsupportedOperation("Tachylite's source is distributed as crates and through git")


def build_wheel(wheel_directory, config_settings=None, metadata_directory=None):
    if shutil.which("cargo") is None:
        raise SystemExit("building Tachylite from source needs cargo on the PATH: install Rust, or use a built wheel")
    command = ["cargo", "xtask", "dist", "--only", "wheel", "--output", os.path.abspath(wheel_directory)]
    printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return os.path.basename(printed.splitlines()[-1])
