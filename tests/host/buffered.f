C     A hard failure after output that a runtime may still hold.
      PROGRAM BUFFER
      IMPLICIT NONE
      DOUBLE PRECISION T(8), C(8), S
      INTEGER I, IFAIL
      DATA T/4*0D0, 4*1D0/, C/8*1D0/
      OPEN (11, FILE='results')
      WRITE (11,'(I5)') (I, I = 1, 100)
      WRITE (*,'(A)') 'before'
      IFAIL = 0
      CALL E02BBF(8, T, C, 9D0, S, IFAIL)
      END
