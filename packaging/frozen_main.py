"""Where the bundled program starts."""

import os
import sys

from patrolcube import cli
from patrolcube.gui.startup import compile_ahead

if sys.platform == "linux":
    os.environ.setdefault("LANG", "C.UTF-8")  # with no locale at all, Qt complains
if sys.argv[1:] == [compile_ahead.FROZEN_FLAG]:
    compile_ahead.main()
else:
    sys.exit(cli.main())
