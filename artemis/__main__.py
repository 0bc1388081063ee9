"""`python -m artemis` is the `artemis` command."""

import sys

from artemis.cli import main

sys.exit(main())
