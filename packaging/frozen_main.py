"""Where the bundled program starts."""

import os
import sys
from pathlib import Path

from patrolcube import cli
from patrolcube.gui.startup import compile_ahead

if sys.platform == "linux":
    os.environ.setdefault("LANG", "C.UTF-8")  # with no locale at all, Qt complains
    if not Path("/etc/fonts/fonts.conf").exists():
        own_fonts = Path(__file__).with_name("fonts") / "fonts.conf"
        os.environ.setdefault("FONTCONFIG_FILE", str(own_fonts))

if sys.argv[1:] == [compile_ahead.FROZEN_FLAG]:
    compile_ahead.main()
else:
    sys.exit(cli.main())
