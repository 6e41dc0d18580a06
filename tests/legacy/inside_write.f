C     Errors raised from inside the program's own WRITE, where the unit
C     is locked: soft ones in a loop, one outside, and then a hard one.
      PROGRAM INWRIT
      DOUBLE PRECISION OUTSID, V
      OPEN (10, FILE='report.txt')
      CALL X04AAF(1, 10)
      DO 10 I = 1, 2
         WRITE (10,'(A,F5.1)') 'inside', OUTSID(-1)
   10 CONTINUE
      V = OUTSID(-1)
      WRITE (10,'(A,F5.1)') 'outside', V
      WRITE (10,'(F5.1)') OUTSID(0)
      WRITE (10,'(A)') 'never reached'
      END
C
      DOUBLE PRECISION FUNCTION OUTSID(ENTRY)
      INTEGER ENTRY, IWRK(4)
      DOUBLE PRECISION T(8), C(16), WRK(4), FF
      DATA T /4*0D0, 4*1D0/, C /16*1D0/
      IFAIL = ENTRY
      CALL E02DEF(1, 8, 8, 2D0, 0.5D0, T, T, C, FF, WRK, IWRK, IFAIL)
      OUTSID = IFAIL
      END
