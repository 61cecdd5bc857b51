@echo off
set TARGET=all
@SET "OUT DIR=%~dp0out"
set /p ANSWER=Go on? 
set /a WIDTH=2*3, HEIGHT = 4, WIDTH+=1
if not defined MODE set MODE=debug
if /i "%1"=="a b" (set FIRST=1) else set OTHER=1
for %%f in (*.c) do set LAST=%%f
cd src && set ENTERED=1
rem set IN_REMARK=1 & set STILL_REMARK=1
:: set IN_COMMENT=1
echo set IN_ECHO=1 ^& set ESCAPED=1
set %NAME%=computed
set TARGET
call :compile-all main.c
goto :eof

:compile-all the rest is ignored
  :indented
: a remark behind one colon
