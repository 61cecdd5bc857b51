if "%1"=="open (
set
set /a
for %%f in (a b
:after
set LAST=1
:
