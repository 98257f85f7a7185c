"""The command line, which is the native program's own."""

import signal
import sys

from . import _engine


def main() -> None:
    # Python's handler would wait for the command to end.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_engine.main(["coremotif", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
