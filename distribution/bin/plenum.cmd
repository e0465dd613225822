@echo off
rem Runs Plenum from any directory.
setlocal DisableDelayedExpansion

set "PLENUM_JAVA=java"
if defined JAVA_HOME set "PLENUM_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%PLENUM_JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing

"%PLENUM_JAVA%" "@%~dp0jvm.options" %PLENUM_JAVA_OPTS% -jar "%~dp0..\plenum.jar" %*
exit /b %ERRORLEVEL%

:missing
echo plenum: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 3
