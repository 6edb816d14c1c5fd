"""`solar-workbook`, with those of Windows' limits that another system can be given.

There is no fork. A file opened with no encoding is an error, as Windows would take it for cp1252.
A line on standard input is Ctrl-C, which as on Windows wakes no call that is waiting.
"""

import _thread
import os
import signal
import sys
import threading
import warnings

from solar_lib.course.cli import main
from solar_lib.course.grading.running import launching


def keyboard():
    if os.read(0, 1):
        _thread.interrupt_main()


if __name__ == "__main__":
    launching.CAN_FORK = False
    warnings.filterwarnings("error", category=EncodingWarning, module="solar_lib")
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it
    signal.set_wakeup_fd = lambda *_, **__: -1
    threading.Thread(target=keyboard, daemon=True).start()
    sys.exit(main())
