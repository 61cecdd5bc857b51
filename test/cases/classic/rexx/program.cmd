/* Its first comment tells it from a batch file. */
call main
main: return
