import sys

from patrolcube.cli import main

sys.exit(main())
