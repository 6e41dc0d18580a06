C     A program with its own support routines, which the library must
C     then use for its messages.
      PROGRAM OWN
      DOUBLE PRECISION X02AJF, X(1)
      INTEGER NADV
      CALL X04ABF(0, NADV)
      IFAIL = -1
      CALL E02DHF(1, 1, 8, 8, X, X, X, X, X, 3, 0, X, IFAIL)
      WRITE (*,'(F4.1,2I2)') X02AJF(), NADV, IFAIL
      CALL CURVE
      END
C     Its E02BAF is another routine altogether, which E01BAF must not
C     call.
      SUBROUTINE CURVE
      DOUBLE PRECISION X(4), T(8), C(8), WRK(40)
      DATA X /0D0, 1D0, 2D0, 3D0/
      IFAIL = 0
      CALL E01BAF(4, X, X, T, C, 8, WRK, 40, IFAIL)
      CALL E02BAF(C(2))
      END
      SUBROUTINE E02BAF(VALUE)
      DOUBLE PRECISION VALUE
      WRITE (*,'(A,F4.1)') 'OWN E02BAF', VALUE
      END
      SUBROUTINE X04AAF(IFLAG, NERR)
      IF (IFLAG.EQ.0) NERR = 42
      END
      SUBROUTINE X04BAF(NOUT, REC)
      CHARACTER*(*) REC
      WRITE (*,'(I2,A)') NOUT, REC
      END
      DOUBLE PRECISION FUNCTION X02AJF()
      X02AJF = 1.5D0
      END
