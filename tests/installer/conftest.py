import sys
from pathlib import Path

# The installer's scripts import each other as neighbours, as they do when run.
sys.path.append(str(Path(__file__).parents[2] / "installer"))
