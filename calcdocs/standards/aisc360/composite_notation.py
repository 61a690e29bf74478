"""The symbols of Chapter I, beside those of the other chapters."""

from calcdocs.standards.aisc360 import notation
from calcdocs.trace import symbol_units
from calcdocs.trace.notation import Notation

UNITS = notation.UNITS | symbol_units(
    {
        "in": "b_1 b_2 b_given s_b L_edge t_s w_r s_r d_sa l_sa s_sa size least most L_max S_u h_sc Y_ENA "
        "Delta_D Delta_s Delta_net Delta_1 c_0 c_s c_step l_0 B_q",
        "in^2": "A_sa",
        "in^4": "I_LB I_1",
        "ksi": "E_c F_u_stud f_1",
        "kip": "Q_n C_f C_q sum_Q_req sum_Q_s",
        "kip/in": "q_n q_min",
        "kip-in": "M_c M_n_req M_n_sc M_0 M_x M_xp",
        "kip-in^2": "EI_sum",
        "in/kip": "A_q",
        "1/kip": "K_2",
        "1/kip/in": "K_1",
        "": "w_c R_g R_p N_req N_row eta k_sh",
    }
)

_NOTATION = Notation(UNITS)
equation, condition = _NOTATION.equation, _NOTATION.condition
