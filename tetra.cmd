@echo off
rem Starts Tetra from a checkout, first building it if the jar is missing or stale.
rem JAVA_HOME chooses the Java, and TETRA_JAVA_OPTS gives it more options.
setlocal EnableExtensions DisableDelayedExpansion
set "TETRA_ROOT=%~dp0"
set "TETRA_JAR=%TETRA_ROOT%server\target\tetra.jar"
set "TETRA_ARCHIVE=%TETRA_ROOT%server\target\tetra.jsa"

set "TETRA_JAVA="
for %%j in (java.exe) do set "TETRA_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "TETRA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%TETRA_JAVA%" goto no_java

set "TETRA_JAVA_VERSION=0"
for /f "tokens=3" %%v in ('call "%%TETRA_JAVA%%" -version 2^>^&1 ^<nul ^| findstr /c:" version "') do set "TETRA_JAVA_VERSION=%%~v"
for /f "delims=.-+" %%m in ("%TETRA_JAVA_VERSION%") do if %%m LSS 17 goto old_java

if not exist "%TETRA_JAR%" goto build
rem The command processor cannot compare the times of files, so PowerShell does.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:TETRA_ROOT; $built = (Get-Item server\target\tetra.jar).LastWriteTime; $files = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem -Recurse parser\src\main, evaluator\src\main, server\src\main); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 3 }" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="3" goto run

:build
where mvn >nul 2>&1 || goto no_maven
echo Building Tetra... 1>&2
pushd "%TETRA_ROOT%"
call mvn -B -q -Dstyle.color=never -Dquick -Dmaven.test.skip=true -pl server -am package <nul 1>&2
set "TETRA_STATUS=%ERRORLEVEL%"
popd
if not "%TETRA_STATUS%"=="0" goto not_built
rem An archive of loaded classes halves the time to start. Java ignores a missing or stale one.
del /f /q "%TETRA_ARCHIVE%" >nul 2>&1
"%TETRA_JAVA%" "-XX:DumpLoadedClassList=%TETRA_ARCHIVE%.list" -cp "%TETRA_JAR%" tetra.server.cli.Rehearsal <nul >nul 2>&1
"%TETRA_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%TETRA_ARCHIVE%.list" "-XX:SharedArchiveFile=%TETRA_ARCHIVE%" -cp "%TETRA_JAR%" <nul >nul 2>&1
del /f /q "%TETRA_ARCHIVE%.list" >nul 2>&1

:run
rem Tetra writes UTF-8, so the console reads that while it runs.
set "TETRA_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "TETRA_CODE_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
rem Java's own warnings would go to standard output, which may carry a protocol.
"%TETRA_JAVA%" "@%~dp0config\jvm.options" "-XX:SharedArchiveFile=%TETRA_ARCHIVE%" %TETRA_JAVA_OPTS% -jar "%TETRA_JAR%" %*
set "TETRA_STATUS=%ERRORLEVEL%"
if defined TETRA_CODE_PAGE chcp %TETRA_CODE_PAGE% <nul >nul 2>&1
exit /b %TETRA_STATUS%

:no_java
echo error: Tetra needs Java 17 or later, and found none. Install a JDK, or set JAVA_HOME to one. 1>&2
exit /b 2

:old_java
echo error: Tetra needs Java 17 or later, but "%TETRA_JAVA%" is %TETRA_JAVA_VERSION%. Set JAVA_HOME to a newer JDK. 1>&2
exit /b 2

:no_maven
echo error: Tetra must be built first, which needs Maven. Install it, so that mvn is on the PATH. 1>&2
exit /b 2

:not_built
echo error: Tetra could not be built. It needs a full JDK, and the network for the first build. 1>&2
exit /b 2
