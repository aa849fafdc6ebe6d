"""Brings the .ts files in step with the source, and compiles them."""

import subprocess
import sysconfig
from pathlib import Path

from tests.translations.catalogue import CODES, file_of, read, write

LRELEASE = Path(sysconfig.get_path("scripts"), "pyside6-lrelease")

for code in CODES:
    write(code, *read(code))
    subprocess.run([LRELEASE, "-nounfinished", file_of(code)], check=True)
