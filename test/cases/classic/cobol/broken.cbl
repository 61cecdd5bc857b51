       PROGRAM-ID.
       DATA DIVISION
       WORKING-STORAGE SECTION.
       01 NO-PERIOD PIC X
       01 OPEN-QUOTE PIC X VALUE "A
       01 KEPT.
           05
       PROCEDURE DIVISION.
       FIRST-STEP.
           EXEC SQL SELECT 1
       SECOND-STEP.
           DISPLAY "A"
       THIRD-STEP.
           COPY "".
           ENTRY "".
