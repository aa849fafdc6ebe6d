"""Where the parts of one build are, and how its tools are run."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

from system_packages import SetupError

RECIPES = Path(__file__).parent
NOTICES = "THIRD-PARTY-NOTICES.txt"


@dataclass(frozen=True)
class Build:
    work: Path
    output: Path
    version: str

    @property
    def folder(self) -> Path:
        """The frozen program."""
        return self.work / "depotwise"

    @property
    def notices(self) -> Path:
        return self.work / NOTICES


def run(*command: str | Path, folder: Path | None = None, env: dict[str, str] | None = None) -> str:
    """The command's output. What it says on standard error is shown only if it fails."""
    result = subprocess.run(
        command, cwd=folder, env=env, capture_output=True, encoding="utf-8", errors="replace"
    )
    if result.returncode:
        line = " ".join(map(str, command))
        raise SetupError(f"{result.stderr}\nThis ended with code {result.returncode}: {line}")
    return result.stdout


def files_in(folder: Path) -> list[Path]:
    """Links are left out, so that no file is met twice."""
    return sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())


def size_of(path: Path) -> int:
    return sum(file.stat().st_size for file in (files_in(path) if path.is_dir() else [path]))
