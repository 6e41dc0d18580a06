C     Stands for a library with the rest of NAG, and with its own copy
C     of a routine that Knotwork must supply when it is linked first.
      DOUBLE PRECISION FUNCTION S15ADF()
      S15ADF = 3
      END
      DOUBLE PRECISION FUNCTION S10AAF()
      S10AAF = 4
      END
      DOUBLE PRECISION FUNCTION X02AJF()
      X02AJF = 0
      END
