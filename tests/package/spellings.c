/* Old and new spellings, in C and in C++. Exits with 0 if each means what it should. */
#include <nag.h>

int main(void) {
  NagError fail;
  Nag_Boolean* const flag = &fail.print;
  const int wrong[] = {nag_math_pi != X01AAC,
                       nag_math_euler != X01ABC,
                       nag_machine_sinarg_max != X02AHC,
                       nag_machine_real_smallest != DBL_MIN,
                       nag_machine_real_largest != DBL_MAX,
                       nag_machine_real_safe != X02AMC,
                       nag_machine_complex_safe != X02ANC,
                       nag_machine_integer_max < INT_MAX,
                       nag_machine_decimal_digits != 15,
                       nag_machine_model_base != 2,
                       nag_machine_model_digits != 53,
                       nag_machine_model_minexp != -1021,
                       nag_machine_model_maxexp != 1024};
  int count = 0;
  unsigned i = 0;
  for (; i < sizeof wrong / sizeof *wrong; ++i) count += wrong[i];
  INIT_FAIL(fail);
  fail.print = TRUE;
  return count != 0 || *flag != Nag_TRUE || !fail.print;
}
