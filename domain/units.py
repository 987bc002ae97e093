"""Conversion factors to the units that the domain works in."""

N_PER_LBF = 4.4482216152605
N_PER_KGF = 9.80665
MM_PER_INCH = 25.4
NM_PER_INCH_POUND = N_PER_LBF * MM_PER_INCH / 1000
NM_PER_FOOT_POUND = 12 * NM_PER_INCH_POUND
MPA_PER_PSI = N_PER_LBF / MM_PER_INCH**2
M_S_PER_FT_MIN = 0.00508
KW_PER_HP = 0.745699872
DAYS_PER_YEAR = 365


def celsius(degrees_f: float) -> float:
    return (degrees_f - 32) * 5 / 9


def fahrenheit(degrees_c: float) -> float:
    return degrees_c * 9 / 5 + 32
