"""Where the bundled program starts."""

import sys

from patrolcube import cli
from patrolcube.gui.startup import compile_ahead

if sys.argv[1:] == [compile_ahead.FROZEN_FLAG]:
    compile_ahead.main()
else:
    sys.exit(cli.main())
