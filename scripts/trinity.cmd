@echo off
rem Runs Trinity on Windows. Called as lanscii, gcl or vecti, it presets the language.
rem Delayed expansion, which a caller may have on, would drop each ! from paths and programs.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide Java's exit code.
set "errorlevel="

set "trinity_language="
if /i "%~n0"=="lanscii" set "trinity_language=LANSCII"
if /i "%~n0"=="gcl" set "trinity_language=GCL"
if /i "%~n0"=="vecti" set "trinity_language=VECTORINOX"

call :find_jar
call :find_java
if not defined trinity_java goto no_java
if not exist "%trinity_java%" goto no_java

rem Output is UTF-8, so the console is too while Java runs. chcp would use up redirected input.
set "trinity_code_page="
for /f "tokens=2 delims=:." %%p in ('chcp.com ^<nul 2^>nul') do set "trinity_code_page=%%p"
if defined trinity_code_page chcp.com 65001 <nul >nul 2>&1
"%trinity_java%" -XX:+UseSerialGC -XX:NewSize=32m -XX:MaxNewSize=96m -XX:MaxRAMPercentage=50 "-Dtrinity.language=%trinity_language%" %TRINITY_JAVA_OPTS% -jar "%trinity_jar%" %*
set "trinity_status=%errorlevel%"
if defined trinity_code_page chcp.com %trinity_code_page% <nul >nul 2>&1
exit /b %trinity_status%

rem Only a subroutine is sure to know this file's folder, when it was found on PATH by a quoted name.
:find_jar
set "trinity_jar=%~dp0..\lib\trinity\trinity.jar"
exit /b

rem A bare "java" would be looked for in the current folder first, which may be a student's.
:find_java
for %%j in (java.exe) do set "trinity_java=%%~$PATH:j"
if not defined JAVA_HOME exit /b
rem People often set JAVA_HOME with its quotes.
set "trinity_java=%JAVA_HOME:"=%\bin\java.exe"
exit /b

:no_java
if not defined trinity_java set "trinity_java=java.exe"
>&2 echo trinity: cannot find "%trinity_java%"; install Java 17 or later, or point JAVA_HOME at it
exit /b 2
