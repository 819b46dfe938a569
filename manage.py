#!/usr/bin/env python
"""The same program as the installed `tagledare` script."""

import sys

from dispatch.config.cli import main

if __name__ == "__main__":
    sys.exit(main())
