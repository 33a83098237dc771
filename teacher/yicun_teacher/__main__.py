"""Lets the package run with `python -m`."""

import sys

from yicun_teacher.main import main

sys.exit(main())
