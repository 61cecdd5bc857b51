C     SUBROUTINE REMARK
*     INTEGER STARRED
      BLOCK DATA TIDES
      REAL*8 HIGH /1.0/, LOW(2) /2.0, 3.0/
      COMMON /SEA/ HIGH, LOW, /SKY/ WIND // BLANK
      END
      DOUBLE PRECISION FUNCTION DEPTH(X,
C     A comment between the lines
     $                                Y)
      IMPLICIT REAL*8 (A-H)
      CHARACTER*(*) PORT*8,
     1  SHIP
      PARAMETER (KNOTS = 3)
      ENTRY SHOAL(X)
   10 FORMAT (5HIT'S ,I5)
      DO 20 I = 1, 3
   20 CONTINUE
      END
      SUBROUTINE ANCH
     +OR
      STRUCTURE /CARGO/
        INTEGER*4 TONS
        UNION
          MAP
            BYTE FLAG
          END MAP
        END UNION
        STRUCTURE /CRATE/ FIRST, SECOND
          LOGICAL*1 FULL
        END STRUCTURE
      END STRUCTURE
      RECORD /CARGO/ HOLD
      END
      SUBROUTINEMOOR(N)
      END
      CHARACTER*8 FUNCTION BERTH*8(N)
      END
	SUBROUTINE TABBED(A,
	1 B)
	END
      REAL FUNCTIONDRIFT(N)
      END
      INTEGER FUNCTIONS(3), CREW
      END
