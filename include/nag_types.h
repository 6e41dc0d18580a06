/* The structures and enumerations of the C interface. */
#ifndef KNOTWORK_NAG_TYPES_H
#define KNOTWORK_NAG_TYPES_H

#include "nag_basic_types.h"

/* C can pass any int for an enumeration, and the library must be able to read it to refuse it. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define KNOTWORK_ANY_INT : int
#else
#define KNOTWORK_ANY_INT
#endif

typedef void* Pointer;

typedef enum KNOTWORK_ANY_INT { Nag_FALSE = 0, Nag_TRUE = 1 } Nag_Boolean;

/** The older name for a truth value. */
typedef char Boolean;

typedef struct {
  double re, im;
} Complex;

typedef enum KNOTWORK_ANY_INT {
  Nag_StartNotSet = 1106,
  Nag_Cold = 1107,
  Nag_Warm = 1108,
  Nag_Hot = 1109,
  Nag_NewStart = 1110,
  Nag_ReStart = 1111,
  Nag_Continue = 1112,
  Nag_BasisFile = 50001
} Nag_Start;

typedef enum KNOTWORK_ANY_INT {
  Nag_Real = 2740,
  Nag_Integer = 2741,
  Nag_Character = 2742,
  Nag_Integer_Additional = 2743,
  Nag_Real_Additional = 2744
} Nag_VariableType;

typedef enum KNOTWORK_ANY_INT {
  Nag_Basic = 2150,
  Nag_WichmannHill_I = 2151,
  Nag_MersenneTwister = 2152,
  Nag_WichmannHill_II = 2153,
  Nag_ACORN = 2154,
  Nag_MRG32k3a = 2155
} Nag_BaseRNG;

/** The methods of e01zac. These names and numbers are Knotwork's own: NAG's are not known. */
typedef enum KNOTWORK_ANY_INT {
  Nag_WeightedAverage = 9101,
  Nag_Linear = 9102,
  Nag_Cubic = 9103
} Nag_Interp;

typedef enum KNOTWORK_ANY_INT { Nag_RowMajor = 101, Nag_ColMajor = 102 } Nag_OrderType;

typedef enum KNOTWORK_ANY_INT {
  Nag_GeneralMatrix = 1606,
  Nag_LowerMatrix = 1607,
  Nag_UpperMatrix = 1608,
  Nag_DiagonalMatrix = 500023,
  Nag_LowerFactored = 500024,
  Nag_UpperFactored = 500025
} Nag_MatrixType;

typedef enum KNOTWORK_ANY_INT {
  Nag_NonRefDiag = 130,
  Nag_NonUnitDiag = 131,
  Nag_UnitDiag = 132
} Nag_DiagType;

typedef enum KNOTWORK_ANY_INT {
  Nag_NoLabels = 1603,
  Nag_IntegerLabels = 1604,
  Nag_CharacterLabels = 1605
} Nag_LabelType;

typedef enum KNOTWORK_ANY_INT {
  Nag_LeftDerivs = 1104,
  Nag_RightDerivs = 1105,
  Nag_NoDerivs = 500035,
  Nag_LeftDerivs_1 = 500036,
  Nag_RightDerivs_1 = 500037,
  Nag_LeftDerivs_2 = 500038,
  Nag_RightDerivs_2 = 500039,
  Nag_LeftDerivs_3 = 500040,
  Nag_RightDerivs_3 = 500041
} Nag_DerivType;

typedef enum KNOTWORK_ANY_INT { Nag_Ascending = 1597, Nag_Descending = 1598 } Nag_SortOrder;

typedef enum KNOTWORK_ANY_INT {
  Nag_SplineVectorSort_Sorted = 3010,
  Nag_SplineVectorSort_Sorted_Indexed = 3011,
  Nag_SplineVectorSort_Sorted_Indexed_Perm = 3012,
  Nag_SplineVectorSort_Unsorted = 3013,
  Nag_SplineVectorSort_Unsorted_Indexed = 3014
} Nag_SplineVectorSort;

/* An error handler receives the message, the code and the function's name. Programs declare its
   strings with const or without, and the field that holds it accepts both. */
#ifdef __cplusplus
typedef void(NAG_CALL* NAG_ERRHAN)(char*, int, char*);
extern "C++" {
struct Knotwork_Handler {
  Knotwork_Handler& operator=(NAG_ERRHAN handler) {
    function = handler;
    return *this;
  }
  template <class Char>
  Knotwork_Handler& operator=(void(NAG_CALL* handler)(const Char*, int, const Char*)) {
    function = reinterpret_cast<NAG_ERRHAN>(handler);
    return *this;
  }
  operator NAG_ERRHAN() const { return function; }

  NAG_ERRHAN function;
};
}
#else
#if defined(__STDC_VERSION__) && __STDC_VERSION__ > 201710L
typedef void(NAG_CALL* NAG_ERRHAN)(const char*, int, const char*);
#else
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wstrict-prototypes"
typedef void(NAG_CALL* NAG_ERRHAN)();
#pragma GCC diagnostic pop
#endif
typedef NAG_ERRHAN Knotwork_Handler;
#endif

#define NAG_ERROR_BUF_LEN 512

#ifdef __cplusplus
/** A Nag_Boolean that also takes TRUE, which is an int. C converts that by itself. */
struct Knotwork_Switch {
  Nag_Boolean value;
  Knotwork_Switch& operator=(int truth) {
    value = truth != 0 ? Nag_TRUE : Nag_FALSE;
    return *this;
  }
  operator Nag_Boolean&() { return value; }
  operator const Nag_Boolean&() const { return value; }
  Nag_Boolean* operator&() { return &value; }
  const Nag_Boolean* operator&() const { return &value; }
};
#endif

/** The outcome of a call. Set it up with INIT_FAIL, and compare code with NE_NOERROR afterwards. */
typedef struct {
  int code;
#ifdef __cplusplus
  Knotwork_Switch print;
#else
  Nag_Boolean print; /**< Whether errors are also printed on stderr. */
#endif
  char message[NAG_ERROR_BUF_LEN];
  Knotwork_Handler handler; /**< If not null, called at the end of every call. */
  Integer errnum;
  Integer iflag;
  Integer ival;
} NagError;

/** Prepares a NagError, which is given itself and not by its address. */
#define INIT_FAIL(f) ((f).code = 0, (f).print = Nag_FALSE, (f).handler = 0, (f).errnum = 0)

/** Like INIT_FAIL, and has errors printed. */
#define SET_FAIL(f) ((f).code = 0, (f).print = Nag_TRUE, (f).handler = 0, (f).errnum = 0)

/** In place of &fail: an error is printed and ends the program. */
#define NAGERR_DEFAULT ((NagError*)0)

/** A bicubic spline. Coefficient (i, j) is c[(ny-4)*i + j]. */
typedef struct {
  Integer nx;
  double* lamda; /**< The nx knots in x. */
  Integer ny;
  double* mu; /**< The ny knots in y. */
  double* c;
  Integer init1; /**< Read only by a warm start. */
  Integer init2;
} Nag_2dSpline;

/** A cubic spline in one variable, with n knots and n-4 coefficients. */
typedef struct {
  Integer n;
  double* lamda;
  double* c;
  Integer init1;
  Integer init2;
} Nag_Spline;

/** Carries the warm-start state of e02bec and e02dcc, in nag_w and nag_iw. Knotwork uses no other
 * field. */
typedef struct comm_struct {
  Integer flag;
  Nag_Boolean first, last;
  Integer nf;
  Nag_Boolean it_prt, it_maj_prt, sol_sqp_prt, sol_prt, rootnode_sol_prt, node_prt, rootnode_prt;
  Nag_Boolean g_prt, new_lm;
  Integer needf;
  Pointer p;
  Integer* iuser;
  double* user;
  double* nag_w;
  Integer* nag_iw;
  Pointer nag_p;
  double* nag_print_w;
  Integer* nag_print_iw;
  Integer nrealloc;
} Nag_Comm;

typedef struct {
  Pointer p;
} Nag_User;

#define NAGCOMM_NULL ((Nag_Comm*)0)
#define NAGUSER_DEFAULT ((Nag_User*)0)

#endif
