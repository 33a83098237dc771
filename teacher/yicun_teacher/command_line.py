"""Runs Yicun's command line."""

import os
import shlex
import subprocess
from pathlib import Path

from yicun_teacher.errors import InputError


def yicun(*arguments: str | Path) -> str:
    """Returns the command's output. The variable `YICUN` may name another command than `yicun`."""
    command = [*shlex.split(os.environ.get("YICUN", "yicun")), *map(str, arguments)]
    try:
        return subprocess.run(command, stdout=subprocess.PIPE, check=True, encoding="utf-8").stdout
    except (OSError, subprocess.CalledProcessError) as error:
        raise InputError(f"this command failed: {shlex.join(command)}") from error
