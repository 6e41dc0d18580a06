/* Integer has 32 bits unless KNOTWORK_ILP64 is defined. The copy of this file that is installed in
   the ilp64 folder defines it, so that the include path alone can choose the width. */
