      PROGRAM CARDS                                                     CARD0010
      INTEGER DECK,                                                     CARD0020
     1 HAND                                                             CARD0030
      REAL AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACARD0040
      END                                                               CARD0050
