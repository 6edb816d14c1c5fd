"""The workbook's sympy symbols, in Lecture 21's notation. Import the ones that you need by name.

All are positive, which lets sympy cancel them and take their square roots. A lesson makes any
further symbols that it needs with `sympy.symbols`.
"""

from __future__ import annotations

import sympy as sp

from solar_lib.teaching._symbol_order import rank as _rank


def _symbol(name: str) -> sp.Symbol:
    _rank(name)
    return sp.Symbol(name, positive=True)


# The order of these lines is the order in which the lecture writes terms and factors.
m_dot = _symbol(r"\dot{m}")
c_p = _symbol("c_p")
F_R = _symbol("F_R")
F_prime = _symbol("F'")
F_double_prime = _symbol("F''")
Q_u = _symbol("Q_u")
eta = _symbol(r"\eta")
I_T = _symbol("I_T")
S = _symbol("S")

U_l = _symbol("U_l")
U_t = _symbol("U_t")
A_c = _symbol("A_c")
h_e = _symbol("h_e")
h_fp = _symbol("h_{fp}")
_rank("h'_{fp}")
m = _symbol("m")
L_f = _symbol("L_f")
phi_f = _symbol(r"\phi_f")
h_ff = _symbol("h_{ff}")
sigma = _symbol(r"\sigma")
h_r = _symbol("h_r")
h_fb = _symbol("h_{fb}")
U_b = _symbol("U_b")
eps_p = _symbol(r"\varepsilon_p")
eps_b = _symbol(r"\varepsilon_b")
eps_c = _symbol(r"\varepsilon_c")

_rank("f", r"\rho", "tau", "alpha")
k_f = _symbol("k_f")
delta_f = _symbol(r"\delta_f")
L_1 = _symbol("L_1")
L_2 = _symbol("L_2")
delta = _symbol(r"\delta")
w = _symbol("w")
x = _symbol("x")
dx = _symbol("dx")

T_av = _symbol("T_{av}")
T_pm = _symbol("T_{pm}")
T_bm = _symbol("T_{bm}")
T_c = _symbol("T_c")
T_a = _symbol("T_a")
T_f = _symbol("T_f")
T_fm = _symbol("T_{fm}")
T_fo = _symbol("T_{fo}")
T_fi = _symbol("T_{fi}")
dT_f = sp.Symbol("dT_f", real=True)  # air that is too hot cools down
_rank("dT_f")
