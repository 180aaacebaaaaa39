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
set "TETRA_ARCHIVE=%TETRA_CACHE%\tetra.jsa"
set "TETRA_BUILD=yes"
if not exist "%TETRA_JAR%" goto prepare
if not exist "%TETRA_CHECKOUT%" goto up_to_date
rem The command processor cannot compare the times of files, so PowerShell does.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:TETRA_ROOT; $built = (Get-Item server\target\tetra.jar).LastWriteTime; $files = @(Get-Item pom.xml, parser\pom.xml, evaluator\pom.xml, server\pom.xml) + @(Get-ChildItem -Recurse parser\src\main, evaluator\src\main, server\src\main); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 3 }" <nul >nul 2>&1
if "%ERRORLEVEL%"=="3" goto prepare

:up_to_date
set "TETRA_BUILD="
call :stamp
set "TETRA_PREPARED="
if exist "%TETRA_ARCHIVE%.stamp" set /p TETRA_PREPARED=<"%TETRA_ARCHIVE%.stamp"
if "%TETRA_PREPARED%"=="%TETRA_STAMP%" goto run

:prepare
rem Java knows this option since version 17.
setlocal
call :forget_options
"%TETRA_JAVA%" --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
endlocal & set "TETRA_STATUS=%ERRORLEVEL%"
if not "%TETRA_STATUS%"=="0" goto old_java
if not defined TETRA_BUILD goto archive
where mvn >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto no_maven
echo Building Tetra... 1>&2
pushd "%TETRA_ROOT%"
call mvn -B -q -Dstyle.color=never -Dquick -Dmaven.test.skip=true -pl server -am package <nul 1>&2
set "TETRA_STATUS=%ERRORLEVEL%"
popd
if not "%TETRA_STATUS%"=="0" goto not_built

:archive
rem An archive of loaded classes halves the time to start. Java ignores a missing or stale one.
mkdir "%TETRA_CACHE%" >nul 2>&1
if not exist "%TETRA_CACHE%" goto run
call :stamp
>"%TETRA_ARCHIVE%.stamp" echo %TETRA_STAMP%
set "TETRA_DRAFT=%TETRA_ARCHIVE%.%RANDOM%"
setlocal
call :forget_options
"%TETRA_JAVA%" "-XX:DumpLoadedClassList=%TETRA_DRAFT%.list" -cp "%TETRA_JAR%" tetra.server.cli.Rehearsal <nul >nul 2>&1
"%TETRA_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%TETRA_DRAFT%.list" "-XX:SharedArchiveFile=%TETRA_DRAFT%" -cp "%TETRA_JAR%" <nul >nul 2>&1
endlocal
del /f /q "%TETRA_ARCHIVE%" "%TETRA_DRAFT%.list" >nul 2>&1
move /y "%TETRA_DRAFT%" "%TETRA_ARCHIVE%" >nul 2>&1

:run
rem Tetra follows the console's code page. One without Russian letters gives way to UTF-8 for the run.
set "TETRA_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set /a "TETRA_CODE_PAGE=%%p" >nul 2>&1
for %%p in (866 1251 65001) do if "%TETRA_CODE_PAGE%"=="%%p" set "TETRA_CODE_PAGE="
if defined TETRA_CODE_PAGE chcp 65001 <nul >nul 2>&1
"%TETRA_JAVA%" "@%TETRA_OPTIONS%" "-XX:SharedArchiveFile=%TETRA_ARCHIVE%" %TETRA_JAVA_OPTS% -jar "%TETRA_JAR%" %*
set "TETRA_STATUS=%ERRORLEVEL%"
if defined TETRA_CODE_PAGE chcp %TETRA_CODE_PAGE% <nul >nul 2>&1
exit /b %TETRA_STATUS%

:forget_options
rem The environment's options for Java must not decide whether Java is new enough, or shape the archive.
set "JAVA_TOOL_OPTIONS="
set "_JAVA_OPTIONS="
set "JDK_JAVA_OPTIONS="
exit /b 0

:stamp
rem The times and sizes of Java and the jar tell whether the archive still fits.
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

:old_java
echo error: Tetra needs Java 17 or later. Set JAVA_HOME to a newer JDK than "%TETRA_JAVA%", which is: 1>&2
"%TETRA_JAVA%" -version <nul 1>&2
exit /b 2

:no_maven
echo error: Tetra must be built first, which needs Maven. Install it, so that mvn is on the PATH. 1>&2
exit /b 2

:not_built
echo error: Tetra could not be built. It needs a full JDK, and the network for the first build. 1>&2
exit /b 2
