C     A Fortran 77 program as one would write it for NAG. It fits NAG's
C     published 30 points, and then a million of its own.
      PROGRAM DEMO
      IMPLICIT NONE
      INTEGER MMAX, KMAX, PMAX, NCMAX, NAMAX, NPOINT, NWS
      PARAMETER (MMAX=1000000, KMAX=28, PMAX=KMAX+8, NCMAX=(PMAX-4)**2)
      PARAMETER (NAMAX=(PMAX-7)**2, NPOINT=MMAX+NAMAX)
      PARAMETER (NWS=(2*NCMAX+1)*(3*PMAX-6)-2)
      DOUBLE PRECISION X(MMAX), Y(MMAX), F(MMAX), W(MMAX), FF(MMAX)
      DOUBLE PRECISION LAMDA(PMAX), MU(PMAX), C(NCMAX), DL(NCMAX)
      DOUBLE PRECISION WS(NWS), CPUB(NCMAX)
      DOUBLE PRECISION EPS, SIGMA, SIGPUB, SEED, START, FITTED, ERROR
      INTEGER POINT(NPOINT), ADRES(NAMAX)
      INTEGER M, PX, PY, NC, RANK, RNKPUB, I, IFAIL
      DOUBLE PRECISION RDREAL, CLOCK, X02AJF, FRANKE, U, V
      INTEGER RDINT
      EXTERNAL RDREAL, RDINT, CLOCK, X02AJF
      SAVE
      FRANKE(U,V) = 0.75D0*EXP(-((9*U-2)**2+(9*V-2)**2)/4)
     *            + 0.75D0*EXP(-(9*U+1)**2/49-(9*V+1)/10)
     *            + 0.5D0*EXP(-((9*U-7)**2+(9*V-3)**2)/4)
     *            - 0.2D0*EXP(-(9*U-4)**2-(9*V-7)**2)
C
      CALL RDOPEN
      PX = RDINT('the number of knots in x', KMAX) + 8
      PY = RDINT('the number of knots in y', KMAX) + 8
      NC = (PX-4)*(PY-4)
      DO 10 I = 5, PX - 4
         LAMDA(I) = RDREAL('the knots in x')
   10 CONTINUE
      DO 20 I = 5, PY - 4
         MU(I) = RDREAL('the knots in y')
   20 CONTINUE
      EPS = RDREAL('the rank threshold')
      M = RDINT('the number of points', MMAX)
      DO 30 I = 1, M
         X(I) = RDREAL('the points')
         Y(I) = RDREAL('the points')
         F(I) = RDREAL('the points')
         W(I) = RDREAL('the points')
   30 CONTINUE
      RNKPUB = RDINT('the published rank', NCMAX)
      SIGPUB = RDREAL('the published sum of squares')
      DO 40 I = 1, NC
         CPUB(I) = RDREAL('the published coefficients')
   40 CONTINUE
      CALL RDEND
C
      IFAIL = 0
      CALL E02ZAF(PX, PY, LAMDA, MU, M, X, Y, POINT, NPOINT, ADRES,
     *            (PX-7)*(PY-7), IFAIL)
      CALL E02DAF(M, PX, PY, X, Y, F, W, LAMDA, MU, POINT, NPOINT, DL,
     *            C, NC, WS, NWS, EPS, SIGMA, RANK, IFAIL)
      WRITE (*,900) M, RANK, RNKPUB, SIGMA, SIGPUB
      ERROR = 0
      DO 50 I = 1, NC
         WRITE (*,910) I, C(I), CPUB(I)
         ERROR = MAX(ERROR, ABS(C(I)-CPUB(I)))
   50 CONTINUE
      IF (ERROR.GT.0.5D-4 .OR. RANK.NE.RNKPUB) THEN
         WRITE (*,'(A)') 'The results DIFFER from the published ones.'
         STOP 1
      END IF
      WRITE (*,'(A)') 'Every published digit agrees.'
C
C     Points from the generator of Park and Miller.
      SEED = 1
      DO 60 I = 1, MMAX
         SEED = MOD(48271*SEED, 2147483647D0)
         X(I) = SEED/2147483647D0
         SEED = MOD(48271*SEED, 2147483647D0)
         Y(I) = SEED/2147483647D0
         F(I) = FRANKE(X(I),Y(I))
         W(I) = 1
   60 CONTINUE
      DO 70 I = 1, KMAX
         LAMDA(4+I) = DBLE(I)/(KMAX+1)
         MU(4+I) = LAMDA(4+I)
   70 CONTINUE
      START = CLOCK()
      CALL E02ZAF(PMAX, PMAX, LAMDA, MU, MMAX, X, Y, POINT, NPOINT,
     *            ADRES, NAMAX, IFAIL)
      CALL E02DAF(MMAX, PMAX, PMAX, X, Y, F, W, LAMDA, MU, POINT,
     *            NPOINT, DL, C, NCMAX, WS, NWS, X02AJF(), SIGMA, RANK,
     *            IFAIL)
      FITTED = CLOCK()
      CALL E02DEF(MMAX, PMAX, PMAX, X, Y, LAMDA, MU, C, FF, WS, ADRES,
     *            IFAIL)
      ERROR = 0
      DO 80 I = 1, MMAX
         ERROR = MAX(ERROR, ABS(FF(I)-F(I)))
   80 CONTINUE
      WRITE (*,920) KMAX, KMAX, 1000*(FITTED-START), ERROR
C
  900 FORMAT ('NAG''s example for E02DAF,', I3, ' points' /
     *        T19, 'Knotwork', T30, 'Published' / 'Rank', T15, 2I12 /
     *        'Sum of squares', 2F12.1)
  910 FORMAT ('C(', I2, ')', T15, 2F12.4)
  920 FORMAT (/ 'A million points of Franke''s function,', I3, ' by',
     *        I3, ' knots' / 'Time to fit  ', F10.1, ' ms' /
     *        'Largest error', 1PE10.1)
      END
