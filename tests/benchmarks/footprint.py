"""What a piece of work takes from the rest of the program: memory, and the interpreter."""

import resource
import sys
import threading
import time


def longest_stall(work):
    """The most processor milliseconds that `work` takes while another thread cannot run."""
    results = []
    worker = threading.Thread(target=lambda: results.append(work()))
    longest, last = 0.0, time.process_time()
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        now = time.process_time()
        longest, last = max(longest, now - last), now
    assert results, "the work failed"
    return 1000 * longest


def peak_megabytes():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
