@echo off
rem Starts Rubric from an unpacked distribution.
setlocal
for %%H in ("%~dp0..") do set "RUBRIC_HOME=%%~fH"
set "FOUND="
set "FOUND_VERSION=0"

if defined RUBRIC_JAVA_HOME (
    call :consider "%RUBRIC_JAVA_HOME%"
    goto chosen
)
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :consider "%%~dp$PATH:J.."
for %%V in ("Eclipse Adoptium" "Java" "Microsoft" "Amazon Corretto" "Zulu") do (
    for /d %%D in ("%ProgramFiles%\%%~V\*") do call :consider "%%~D"
)

:chosen
if not defined FOUND (
    echo error: Rubric needs a JDK 17 or later, and found none. Install JDK 25, or set RUBRIC_JAVA_HOME to a JDK's folder. 1>&2
    exit /b 2
)
set "FLAGS=-XX:-UsePerfData -XX:TieredStopAtLevel=1 -Xss4m -XX:+DisplayVMOutputToStderr -Xlog:all=off:stdout -Xlog:all=warning:stderr"
if "%~1"=="lsp" set "FLAGS=%FLAGS% -XX:TieredStopAtLevel=4"
if %FOUND_VERSION% geq 24 set "FLAGS=%FLAGS% --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
set "JARS=%RUBRIC_HOME%\lib\*;%RUBRIC_HOME%\lib\truffle\*"
if "%~1"=="workbench" set "JARS=%JARS%;%RUBRIC_HOME%\lib\workbench\*"
"%FOUND%\bin\java.exe" %FLAGS% "-Drubric.home=%RUBRIC_HOME%" %JAVA_OPTS% -cp "%JARS%" org.rubric.launcher.Main %*
exit /b %ERRORLEVEL%

rem Keeps the first JDK 25, which Graal needs, or else the first that is 17 or later.
:consider
if %FOUND_VERSION% equ 25 exit /b 0
if not exist "%~1\bin\java.exe" exit /b 0
if not exist "%~1\release" exit /b 0
set "VERSION=0"
for /f "usebackq tokens=1,2 delims==" %%A in ("%~1\release") do (
    if "%%A"=="JAVA_VERSION" for /f "delims=.-+" %%N in ("%%~B") do set "VERSION=%%N"
)
if %VERSION% lss 17 exit /b 0
if defined FOUND if %VERSION% neq 25 exit /b 0
set "FOUND=%~1"
set "FOUND_VERSION=%VERSION%"
exit /b 0
