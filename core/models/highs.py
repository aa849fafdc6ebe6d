"""Running a HiGHS search so that Cancel can stop it."""

from collections.abc import Callable

import highspy

from depotwise.core.progress import Cancelled


def search_until_cancelled(highs: highspy.Highs, heartbeat: Callable[[], None]) -> None:
    """Run a mixed-integer search, calling `heartbeat` often. It may raise `Cancelled`."""

    def ask(event: highspy.HighsCallbackEvent) -> None:
        try:
            heartbeat()
        except Cancelled:  # it must not unwind through HiGHS, and is raised again below
            event.interrupt()

    highs.cbMipInterrupt.subscribe(ask)
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInterrupt:
        raise Cancelled
