"""The position and the spin's phase that PINT takes from each .par file on standard input, at times at the barycentre."""
import io
import json
import sys

import numpy as np
import pint.logging
from astropy.time import Time
from pint.models import get_model
from pint.toa import get_TOAs_array

pint.logging.setup(level="WARNING")
given = json.load(sys.stdin)
# At the barycentre, TDB is GPS time + 51.184 s.
days, seconds = np.divmod(np.array(given["gpsSeconds"], dtype=float), 86400)
times = Time(44244 + days, (seconds + 51.184) / 86400, format="mjd", scale="tdb")
toas = get_TOAs_array(times, "@", ephem="builtin", include_bipm=False)


def reading(text):
    model = get_model(io.StringIO(text))
    phase, sky = model.phase(toas, abs_phase=False), model.get_psr_coords()
    turns = (phase.int - phase.int[0] + phase.frac - phase.frac[0]).value
    return {"raRad": float(sky.ra.rad), "decRad": float(sky.dec.rad), "turns": turns.astype(float).tolist()}


json.dump([reading(text) for text in given["pars"]], sys.stdout)
