package cauchy.internal.number;

/** The functions of one argument that every scalar and array supports. */
public enum Elementary {
    ABS,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    SINH,
    COSH,
    TANH,
    ASIN,
    ACOS,
    ATAN,
    ASINH,
    ACOSH,
    ATANH
}
