"""What the workbook's symbols stand for: a unit, plain words, and the values that can be."""

import re

# A working names only what is missing here, or what its problem prints or calls differently.
_BY_UNIT = {
    "m": {
        "L_1": "the length", "L_2": "the width", "depth": "the depth", "x": "the distance",
        "d_e": "the equivalent diameter", "L_f": "the fin's height", "w": "the fin pitch",
        "delta_f": "the fin's thickness", "delta": "the sheet's thickness", "W": "the tube pitch",
        "D": "the diameter", "D_i": "the inside diameter",
    },
    "m²": {"A_c": "the area"},
    "1/m": {"m": "the fin parameter"},
    "m/s": {"V": "the air's speed"},
    "kg/s": {"m_dot": "the flow"},
    "kg/m³": {"rho": "the density"},
    "Pa s": {"mu": "the viscosity"},
    "Pa": {"delta_p": "the pressure drop"},
    "J/kg K": {"c_p": "the specific heat"},
    "J/kg": {"h_fg": "the latent heat"},
    "W": {"Q_u": "the useful heat", "P_blower": "the blower's power"},
    "W/m²": {"I_T": "the irradiance", "S": "the absorbed flux"},
    "W/(m K)": {
        "k": "the conductivity", "k_f": "the fin's conductivity", "C_b": "the bond conductance",
    },
    "W/m²K": {
        "U_l": "the loss coefficient", "U_t": "the top loss coefficient",
        "U_b": "the back loss coefficient", "h_e": "the effective coefficient",
        "h_fp": "the absorber's coefficient", "h_fb": "the bottom plate's coefficient",
        "h_ff": "the fin's coefficient", "h_r": "the radiation coefficient",
        "h_fi": "the coefficient in the tube", "h_w": "the wind coefficient",
    },
    "W/m²K⁴": {"sigma": "the Stefan–Boltzmann constant"},
    "K": {
        "T_a": "the ambient temperature", "T_fi": "the inlet temperature",
        "T_fo": "the outlet temperature", "T_f": "the fluid's temperature",
        "T_fm": "the mean fluid temperature", "T_pm": "the absorber's temperature",
        "T_bm": "the bottom plate's temperature", "T_c": "the cover's temperature",
        "T_s": "the sky's temperature",
    },
    "": {
        "tau_alpha": "the absorbed share", "tau": "the transmittance", "alpha": "the absorptance",
        "eps_p": "the absorber's emissivity", "eps_b": "the bottom plate's emissivity",
        "eps_c": "the cover's emissivity", "F": "the fin efficiency", "phi_f": "the fin efficiency",
        "F_prime": "the efficiency factor", "F_double_prime": "the flow factor",
        "F_R": "the heat removal factor", "eta": "the efficiency",
        "eta_blower": "the blower's efficiency", "Re": "the Reynolds number",
        "Nu": "the Nusselt number", "Pr": "the Prandtl number", "f": "the friction factor",
    },
}  # fmt: skip
KNOWN = {name: (unit, words) for unit, names in _BY_UNIT.items() for name, words in names.items()}

# Properties of air, water and nature, which a problem set again leaves alone.
PROPERTIES = {"c_p", "rho", "mu", "k", "k_f", "Pr", "h_fg", "R_v", "sigma"}

_SHARE = re.compile(r"(F|eta|eps|tau|alpha|phi|rho)(_.*)?")
_SIGNED_UNITS = {"W", "W/m", "W/m²", "J", "K", "K/m", "rad"}
_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "eta": "η",
    "theta": "θ", "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "Sigma": "Σ", "tau": "τ",
    "phi": "φ",
}  # fmt: skip
_WHOLE = {"m_dot": "ṁ", "tau_alpha": "(τα)", "delta_p": "Δp", "Delta_T": "ΔT"}


def is_share(name: str, si_unit: str) -> bool:
    """Tell whether a quantity is a part of a whole, and so lies between 0 and 1."""
    return si_unit == "" and _SHARE.fullmatch(name) is not None


def is_temperature(name: str, si_unit: str) -> bool:
    """Tell a temperature, whose name starts with T, from a difference of two."""
    return si_unit == "K" and name.startswith("T")


def may_be_negative(si_unit: str) -> bool:
    """A flow of heat or a rise in temperature may; a length or a coefficient may not."""
    return si_unit in _SIGNED_UNITS


def symbol(name: str) -> str:
    """Return a name as the lessons print it, or "" if it is a word and not a symbol.

    >>> symbol("F_double_prime"), symbol("eps_p"), symbol("capacity")
    ('F″', 'ε_p', '')
    """
    plain = name.replace("_double_prime", "″").replace("_prime", "′")
    head, bar, tail = plain.partition("_")
    head = _LETTERS.get(head, head)
    return _WHOLE.get(name) or (head + bar + tail if len(head) <= 2 or head.isupper() else "")
