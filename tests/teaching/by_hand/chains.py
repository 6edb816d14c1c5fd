"""The lessons' kinds of algebra, as a student would write them on paper."""

CHAINS = {
    "fin between tubes": """
        q(x) + S*dx = q(x) + diff(q(x), x)*dx + U_l*dx*(T(x) - T_a)
        diff(q(x), x) = S - U_l*(T(x) - T_a)
        given q(x) = -k_f*delta*diff(T(x), x)
        diff(T(x), x, 2) = U_l/(k_f*delta)*(T(x) - T_a - S/U_l)
        given psi(x) = T(x) - T_a - S/U_l
        given m**2 = U_l/(k_f*delta)
        diff(psi(x), x, 2) = m**2*psi(x)
        psi(x) = C_1*sinh(m*x) + C_2*cosh(m*x)
        given psi'(0) = 0
        C_1 = 0
        given T(L_f) = T_b
        C_2*cosh(m*L_f) = T_b - T_a - S/U_l
        (T(x) - T_a - S/U_l)/(T_b - T_a - S/U_l) = cosh(m*x)/cosh(m*L_f)
        q(L_f) = tanh(m*L_f)/m*(S - U_l*(T_b - T_a))
    """,
    "fin efficiency, past a long bracket": """
        q_f = 2*U_l/m*(T_a + S/U_l - T_b)*tanh(m*L_f)
        q_f = 2*tanh(m*L_f)/m*(S - U_l*(T_b - T_a))
        given q_f = 2*L_f*F*(S - U_l*(T_b - T_a))
        2*L_f*F = 2*tanh(m*L_f)/m
        F = tanh(m*L_f)/(m*L_f)
    """,
    "tube's resistances": """
        q_u = G*(S - U_l*(T_b - T_a))
        given q_u = (T_b - T_f)/R
        T_b = T_f + R*q_u
        q_u*(1 + G*U_l*R) = G*(S - U_l*(T_f - T_a))
        q_u = (S - U_l*(T_f - T_a))/(1/G + U_l*R)
    """,
    "along the flow, with a constant": """
        m_dot*c_p*T'(y) = n*W*F'*(S - U_l*(T(y) - T_a))
        T'(y)/(T(y) - T_a - S/U_l) = -n*W*F'*U_l/(m_dot*c_p)
        ln(T(y) - T_a - S/U_l) = -n*W*F'*U_l*y/(m_dot*c_p) + C
        given T(0) = T_fi
        C = ln(T_fi - T_a - S/U_l)
        (T(y) - T_a - S/U_l)/(T_fi - T_a - S/U_l) = exp(-n*W*F'*U_l*y/(m_dot*c_p))
        given A_c = n*W*L_1
        given T_fo = T(L_1)
        T_fo - T_fi = (T_a + S/U_l - T_fi)*(1 - exp(-A_c*F'*U_l/(m_dot*c_p)))
    """,
    "along the duct, with limits": """
        m_dot*c_p/L_2*dT_f/dx = F'*(S - U_l*(T_f - T_a))
        dT_f/(S - U_l*(T_f - T_a)) = L_2*F'/(m_dot*c_p)*dx
        given T_f(0) = T_fi
        integrate(1/(S - U_l*(T_f - T_a)), (T_f, T_fi, T_f)) = L_2*F'/(m_dot*c_p)*x
        -1/U_l*ln((S - U_l*(T_f - T_a))/(S - U_l*(T_fi - T_a))) = L_2*F'*x/(m_dot*c_p)
        T_f = T_a + S/U_l - (T_a + S/U_l - T_fi)*exp(-L_2*F'*U_l*x/(m_dot*c_p))
    """,
    "radiation": """
        T_pm**4 - T_bm**4
        = (T_pm**2 + T_bm**2)*(T_pm**2 - T_bm**2)
        = (T_pm**2 + T_bm**2)*(T_pm + T_bm)*(T_pm - T_bm)
        given T_pm = T_av + d/2
        given T_bm = T_av - d/2
        = (2*T_av**2 + d**2/2)*2*T_av*d
    """,
    "effective coefficient": """
        h_e*(T_pm - T_f) = h_fp*(T_pm - T_f) + h_r*(T_pm - T_bm)
        given h_r*(T_pm - T_bm) = h_fb*(T_bm - T_f)
        T_bm = (h_r*T_pm + h_fb*T_f)/(h_r + h_fb)
        h_e*(T_pm - T_f) = h_fp*(T_pm - T_f) + h_r*h_fb/(h_r + h_fb)*(T_pm - T_f)
        h_e = h_fp + h_r*h_fb/(h_r + h_fb)
    """,
    "fin in the duct": """
        k_f*delta_f*theta''(y) = 2*h_ff*theta(y)
        given m = sqrt(2*h_ff/(k_f*delta_f))
        theta''(y) = m**2*theta(y)
        theta(y) = A*cosh(m*(L_f - y)) + B*sinh(m*(L_f - y))
        given theta'(L_f) = 0
        theta(y) = A*cosh(m*(L_f - y))
        given theta(0) = theta_0
        theta(y) = theta_0*cosh(m*(L_f - y))/cosh(m*L_f)
        given phi_f = -k_f*delta_f*theta'(0)/(2*L_f*h_ff*theta_0)
        phi_f = tanh(m*L_f)/(m*L_f)
    """,
}
