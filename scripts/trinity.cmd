@echo off
rem Runs Trinity on Windows. Called as lanscii, gcl or vecti, it presets the language.
setlocal
set "language="
if /i "%~n0"=="lanscii" set "language=LANSCII"
if /i "%~n0"=="gcl" set "language=GCL"
if /i "%~n0"=="vecti" set "language=VECTORINOX"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 "-Dtrinity.language=%language%" %TRINITY_JAVA_OPTS% -jar "%~dp0..\lib\trinity\trinity.jar" %*
exit /b %errorlevel%
