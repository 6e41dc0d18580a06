C     Messages go to the chosen unit, in order with the program's own
C     lines, for each entry value of IFAIL. The last call is a hard
C     failure, after which the files must still be complete.
      PROGRAM MESSGS
      INTEGER NERR, NADV
      DOUBLE PRECISION A(1)
      DATA A /0.5D0/
      CALL X04AAF(0, NERR)
      CALL X04ABF(0, NADV)
      WRITE (6,'(A,2I3)') 'default units', NERR, NADV
      CALL OUTSID(-1)
      CALL OUTSID(1)
      CALL OUTSID(3)
      CALL X04BAF(6, 'a record     ')
      CALL X04BAF(6, '   ')
      CALL X04BAF(-1, 'never shown')
      CALL X04AAF(1, -1)
      CALL OUTSID(-1)
C
      OPEN (10, FILE='errors.txt')
      OPEN (11, FILE='advice.txt')
      CALL X04AAF(1, 10)
      CALL X04ABF(1, 11)
      WRITE (10,'(A)') 'before the error'
      IFAIL = 0
      CALL X04CAF('G', ' ', 1, 1, A, 1, 'Matrix', IFAIL)
      WRITE (11,'(A)') 'still in the buffer'
      CALL OUTSID(0)
      WRITE (6,'(A)') 'never reached'
      END
C
      SUBROUTINE OUTSID(ENTRY)
      INTEGER ENTRY, IWRK(4)
      DOUBLE PRECISION T(8), C(16), WRK(4), FF
      DATA T /4*0D0, 4*1D0/, C /16*1D0/
      FF = 0
      IFAIL = ENTRY
      WRITE (6,'(A,I3)') 'entering with', IFAIL
      CALL E02DEF(1, 8, 8, 2D0, 0.5D0, T, T, C, FF, WRK, IWRK, IFAIL)
      WRITE (6,'(A,I3,F5.1)') 'returned', IFAIL, FF
      END
