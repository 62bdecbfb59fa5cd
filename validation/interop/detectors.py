"""The names of all detectors in LALSuite."""
import json
import sys

import lal

json.dump([detector.frDetector.prefix for detector in lal.CachedDetectors], sys.stdout)
