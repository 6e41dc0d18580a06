C     Habits of real programs, all at once. It is compiled with REAL
C     promoted to 8 bytes and with floating-point traps.
      PROGRAM HABITS
      PARAMETER (N=12, M=N*N)
      REAL G(N), X(M), Y(M), F(M), W(M), T(2*N+8), BIG(2*M)
      REAL LAMDA(9), MU(9), DL(25), C(25), WS(2000), SIGMA, FP
      INTEGER POINT(M+50), IWRK(100), RANK, PX, PY
      CUBIC(U,V) = U**3 - 2*U*V + V**2
      DO 10 I = 1, N
         G(I) = REAL(I-1)/(N-1)
   10 CONTINUE
      DO 20 K = 1, M
         X(K) = G((K-1)/N+1)
         Y(K) = G(MOD(K-1,N)+1)
         F(K) = CUBIC(X(K),Y(K))
         W(K) = 1
         BIG(K) = F(K)
   20 CONTINUE
C
C     One array is X and Y, another F and C. The knots share a block,
C     WRK is far too small, and the values go beside the coefficients.
      IFAIL = 0
      CALL E01DAF(N, N, G, G, BIG, PX, PY, T, T(N+5), BIG, WS(2000),
     *            IFAIL)
      CALL E02DFF(N, N, PX, PY, G, G, T, T(N+5), BIG, BIG(M+1), WS,
     *            2000, IWRK, 100, IFAIL)
      CALL CHECK('interpolation', BIG(M+1), F, M, IFAIL)
C
C     IFAIL holds rubbish, only the interior knots are set, ADRES is the
C     real workspace, counts are expressions, and F receives the fit.
      IFAIL = 12345
      LAMDA(5) = G(6)
      MU(5) = 0.5
      CALL E02ZAF(9, 9, LAMDA, MU, N*N, X, Y, POINT, M+50, WS, 4, IFAIL)
      CALL E02DAF(N*N, 9, 9, X, Y, F, W, LAMDA, MU, POINT, M+50, DL, C,
     *            25, WS, 410000000, 1E-300, SIGMA, RANK, IFAIL)
      CALL E02DBF(M, 9, 9, X, Y, F, LAMDA, MU, POINT, M+50, C, 25,
     *            IFAIL)
      CALL CHECK('least squares', F, BIG(M+1), M, IFAIL)
C
C     The workspace of a smoothing fit is lent to an evaluator, and the
C     fit is then warm-started on other data.
      DO 30 K = 1, M
         F(K) = SIN(7*X(K))*COS(5*Y(K))
   30 CONTINUE
      CALL E02DCF('Cold', N, G, N, G, F, 0.1, N+4, N+4, PX, T, PY,
     *            T(N+5), BIG, FP, WS, 2000, IWRK, 100, IFAIL)
      CALL E02DFF(N, N, PX, PY, G, G, T, T(N+5), BIG, F, WS, 2000,
     *            IWRK, 100, IFAIL)
      CALL E02DCF('warm', N, G, N, G, F, 0.01, N+4, N+4, PX, T, PY,
     *            T(N+5), BIG, FP, WS, 2000, IWRK, 100, IFAIL)
      WRITE (*,'(A,F7.4,I3)') 'warm start', FP, IFAIL
C
C     Array sections with a stride.
      CALL E02DEF(M/2, 9, 9, X(1:M:2), Y(1:M:2), LAMDA, MU, C,
     *            F(1:M:2), WS, IWRK, IFAIL)
      CALL CHECK('sections', F(1:M:2), BIG(M+1:2*M:2), M/2, IFAIL)
      STOP
      END
C
      SUBROUTINE CHECK(NAME, A, B, N, IFAIL)
      CHARACTER*(*) NAME
      REAL A(N), B(N)
      WRITE (*,'(A,L2,I3)') NAME, MAXVAL(ABS(A-B)).LT.1E-13, IFAIL
      END
