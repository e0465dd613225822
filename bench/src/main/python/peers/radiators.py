"""The sample catalogue's radiators, as someone would type them into a script."""

import math

# The output per metre at 75/65/20 °C and the exponent, by type and height.
RATINGS = {
    "11": {300: (551, 1.2196), 400: (694, 1.2246), 500: (829, 1.2296), 600: (959, 1.2346)},
    "12": {300: (720, 1.2731), 400: (906, 1.2781), 500: (1083, 1.2831), 600: (1254, 1.2881)},
    "22": {300: (960, 1.2800), 400: (1208, 1.2850), 500: (1445, 1.2900), 600: (1671, 1.2950)},
    "33": {300: (1380, 1.2900), 400: (1737, 1.2950), 500: (2077, 1.3000), 600: (2403, 1.3050)},
}
DEPTHS = {"11": 0.061, "12": 0.064, "22": 0.100, "33": 0.155}
KV = 2.5


def performance(nominal: float, exponent: float, supply: float, back: float, room: float) -> dict[str, float]:
    """Returns the output in W, the mass flow in kg/s and the pressure loss in Pa."""
    output = nominal * (_excess(supply, back, room) / _excess(75, 65, 20)) ** exponent
    flow = output / (4187 * (supply - back))
    return {"HeatOutput": output, "MassFlow": flow, "PressureLoss": 1e5 * (flow * 3.6 / KV) ** 2}


def _excess(supply: float, back: float, room: float) -> float:
    return (supply - back) / math.log((supply - room) / (back - room))
