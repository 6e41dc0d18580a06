C     A program for a library whose reals have 4 bytes.
      PROGRAM REAL4
      REAL*4 X(6), Y(6), T(10), C(10), WRK(52), S
      REAL*4 X02AJF, X02ALF, X01AAF
      DO 10 I = 1, 6
         X(I) = I
         Y(I) = I*I
   10 CONTINUE
      IFAIL = 0
      CALL E01BAF(6, X, Y, T, C, 10, WRK, 52, IFAIL)
      CALL E02BBF(10, T, C, 2.5, S, IFAIL)
      WRITE (6, '(F6.3)') S
      WRITE (6, '(1P3E13.5)') X02AJF(), X02ALF(), X01AAF(S)
      CALL X04CAF('Upper', 'Unit', 2, 3, Y, 2, 'Squares', IFAIL)
      CALL E02BBF(10, T, C, 6.1, S, IFAIL)
      END
