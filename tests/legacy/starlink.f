C     PDA as Starlink's programs call it: 8-byte lengths, expressions
C     for NX and NY, two almost weightless corners, scalars for arrays,
C     and a STATUS argument that PDA_BISPEV no longer has.
      PROGRAM STAR
      INTEGER*8 M, LWRK, KWRK
      PARAMETER (M=102, LWRK=5000, KWRK=200)
      REAL X(M), Y(M), Z(M), W(M), TX(9), TY(9), C(25)
      REAL WRK1(LWRK), WRK2(LWRK)
      INTEGER IWRK(KWRK), STATUS
      DO 10 K = 1, 102
         X(K) = 0.05 + 0.1*((K-1)/10)
         Y(K) = 0.05 + 0.1*MOD(K-1,10)
         IF (K.GT.100) X(K) = K - 101
         IF (K.GT.100) Y(K) = K - 101
         Z(K) = 1 + X(K)*Y(K)
         W(K) = 1
         IF (K.GT.100) W(K) = EPSILON(1.0)
   10 CONTINUE
      TX(5) = 0.5
      TY(5) = 0.5
      CALL PDA8_SURFIT(-1, M, X, Y, Z, W, 0.0, 1.0, 0.0, 1.0, 3, 3, 0.0,
     *                 9, 9, 9, 4*EPSILON(1.0), 1+8, TX, 1+8, TY, C, FP,
     *                 WRK1, LWRK, WRK2, LWRK, IWRK, KWRK, IER)
      WRITE (*,'(I2,L2)') IER, FP.LT.1E-10
      STATUS = 77
      CALL PDA_BISPEV(TX, 9, TY, 9, C, 3, 3, 0.5, 1, 3.0, 1, VALUE,
     *                WRK1, 8, IWRK, 2, IER, STATUS)
      WRITE (*,'(F7.4,2I3)') VALUE, IER, STATUS
      END
