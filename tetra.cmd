@echo off
rem Starts Tetra from a release's bin folder, or from a checkout, which it first builds if need be.
rem JAVA_HOME chooses the Java unless the release has its own, and TETRA_JAVA_OPTS gives it more options.
rem Paths and arguments stay out of bracketed blocks and CALL, where cmd would read them a second time.
setlocal EnableExtensions DisableDelayedExpansion
set "TETRA_ROOT=%~dp0"
set "TETRA_CHECKOUT=%~dp0pom.xml"
set "TETRA_JAR=%TETRA_ROOT%server\target\tetra.jar"
set "TETRA_OPTIONS=%TETRA_ROOT%config\jvm.options"
set "TETRA_CACHE=%TETRA_ROOT%server\target"
if exist "%TETRA_CHECKOUT%" goto find_java

for %%d in ("%TETRA_ROOT%..") do set "TETRA_ROOT=%%~fd\"
set "TETRA_JAR=%TETRA_ROOT%lib\tetra.jar"
set "TETRA_OPTIONS=%TETRA_ROOT%lib\jvm.options"
rem A release may be shared and read-only, so each user keeps an archive for it.
set "TETRA_CACHE=%LOCALAPPDATA%\tetra\archives\%TETRA_ROOT::=%."
if not exist "%TETRA_JAR%" goto no_jar

:find_java
set "TETRA_JAVA=%TETRA_ROOT%runtime\bin\java.exe"
if exist "%TETRA_JAVA%" goto found_java
for %%j in (java.exe) do set "TETRA_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto found_java
set "TETRA_JAVA=%JAVA_HOME:"=%"
set "TETRA_JAVA=%TETRA_JAVA%\bin\java.exe"
if not exist "%TETRA_JAVA%" goto wrong_home

:found_java
if not defined TETRA_JAVA goto no_java
set "TETRA_BUILD=yes"
if not exist "%TETRA_JAR%" goto prepare
if not exist "%TETRA_CHECKOUT%" goto up_to_date
rem The command processor cannot compare the times of files, so PowerShell does.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:TETRA_ROOT; $built = (Get-Item server\target\tetra.jar).LastWriteTime; $files = @(Get-Item pom.xml, parser\pom.xml, evaluator\pom.xml, server\pom.xml) + @(Get-ChildItem -Recurse parser\src\main, evaluator\src\main, server\src\main); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 3 }" <nul >nul 2>&1
if "%ERRORLEVEL%"=="3" goto prepare

:up_to_date
set "TETRA_BUILD="
call :stamp
set "TETRA_CHECKED="
if exist "%TETRA_CACHE%\checked" set /p TETRA_CHECKED=<"%TETRA_CACHE%\checked"
if "%TETRA_CHECKED%"=="%TETRA_STAMP% long" goto run
if not "%TETRA_CHECKED%"=="%TETRA_STAMP% short" goto prepare
call :use_short_names
goto run

:prepare
rem Java cannot use a path with letters that the system's code page lacks. The short names of Windows have none.
set "TETRA_NAMES=long"
set "TETRA_TRIAL=-version"
call :try_java
if "%TETRA_STATUS%"=="0" goto check_version
set "TETRA_NAMES=short"
call :use_short_names
rem Java turns some names back into long ones, so only a real start tells.
set TETRA_TRIAL=-jar "%TETRA_JAR%" --version
call :try_java
if "%TETRA_STATUS%"=="0" goto check_version
if exist "%TETRA_ROOT%runtime\bin\java.exe" goto cannot_start

:check_version
rem Java knows this option since version 17.
setlocal
call :forget_options
"%TETRA_JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto old_java
endlocal
if not "%TETRA_STATUS%"=="0" goto cannot_start
if not defined TETRA_BUILD goto checked
where mvn >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_maven
echo Building Tetra... 1>&2
pushd "%TETRA_ROOT%"
call mvn -B -q -Dstyle.color=never -Dquick -Dmaven.test.skip=true -pl server -am package <nul 1>&2
set "TETRA_STATUS=%ERRORLEVEL%"
popd
if not "%TETRA_STATUS%"=="0" goto not_built

:checked
mkdir "%TETRA_CACHE%" >nul 2>&1
call :stamp
if exist "%TETRA_CACHE%" >"%TETRA_CACHE%\checked" echo %TETRA_STAMP% %TETRA_NAMES%

:run
rem An archive of classes halves the time to start. Tetra makes it in the background when it is missing or stale.
for %%d in ("%TETRA_CACHE%") do set "TETRA_ARCHIVE=%%~fsd\tetra.jsa"
rem Java would lose letters of the arguments too, so Tetra reads them from here.
set TETRA_ARGUMENTS=%*
rem Tetra follows the console's code page. One without Russian letters gives way to UTF-8 for the run.
set "TETRA_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set /a "TETRA_CODE_PAGE=%%p" >nul 2>&1
for %%p in (866 1251 65001) do if "%TETRA_CODE_PAGE%"=="%%p" set "TETRA_CODE_PAGE="
if defined TETRA_CODE_PAGE chcp 65001 <nul >nul 2>&1
"%TETRA_JAVA%" "@%TETRA_OPTIONS%" "-XX:SharedArchiveFile=%TETRA_ARCHIVE%" "-Dtetra.archive=%TETRA_ARCHIVE%" -Dtetra.arguments=TETRA_ARGUMENTS %TETRA_JAVA_OPTS% -jar "%TETRA_JAR%"
set "TETRA_STATUS=%ERRORLEVEL%"
if defined TETRA_CODE_PAGE chcp %TETRA_CODE_PAGE% <nul >nul 2>&1
exit /b %TETRA_STATUS%

:try_java
setlocal
call :forget_options
"%TETRA_JAVA%" "@%TETRA_OPTIONS%" %TETRA_TRIAL% <nul >nul 2>&1
endlocal & set "TETRA_STATUS=%ERRORLEVEL%"
exit /b 0

:use_short_names
for %%f in ("%TETRA_JAVA%") do set "TETRA_JAVA=%%~fsf"
for %%f in ("%TETRA_JAR%") do set "TETRA_JAR=%%~fsf"
for %%f in ("%TETRA_OPTIONS%") do set "TETRA_OPTIONS=%%~fsf"
exit /b 0

:forget_options
rem The environment's options for Java must not decide whether Java works.
set "JAVA_TOOL_OPTIONS="
set "_JAVA_OPTIONS="
set "JDK_JAVA_OPTIONS="
exit /b 0

:stamp
rem The times and sizes of Java and the jar tell whether they have been checked.
for %%f in ("%TETRA_JAVA%") do set "TETRA_STAMP=%%~tf %%~zf"
for %%f in ("%TETRA_JAR%") do set "TETRA_STAMP=%TETRA_STAMP% %%~tf %%~zf"
exit /b 0

:no_jar
echo error: "%TETRA_JAR%" is missing. Leave this script in its folder, and add that to PATH. 1>&2
exit /b 2

:no_java
echo error: Tetra needs Java 17 or later, and found none. Install a JDK, or set JAVA_HOME to one. 1>&2
exit /b 2

:wrong_home
echo error: JAVA_HOME leads to "%TETRA_JAVA%", which is missing. Set it to a JDK of version 17 or later. 1>&2
exit /b 2

:cannot_start
echo error: "%TETRA_JAVA%" cannot start Tetra from "%TETRA_ROOT%". 1>&2
echo Java cannot use a path with letters that the system's code page lacks. Move Tetra, or that Java, to a folder such as C:\tetra. Java says: 1>&2
"%TETRA_JAVA%" "@%TETRA_OPTIONS%" %TETRA_TRIAL% <nul 1>&2
exit /b 2

:old_java
"%TETRA_JAVA%" -version <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto cannot_start
echo error: Tetra needs Java 17 or later. Set JAVA_HOME to a newer JDK than "%TETRA_JAVA%", which is: 1>&2
"%TETRA_JAVA%" -version <nul 1>&2
exit /b 2

:no_maven
echo error: Tetra must be built first, which needs Maven. Install it, so that mvn is on the PATH. 1>&2
exit /b 2

:not_built
echo error: Tetra could not be built. It needs a full JDK, and the network for the first build. 1>&2
exit /b 2
