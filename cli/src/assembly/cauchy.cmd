@echo off
rem Runs Cauchy from the archive. It has not been tested on Windows.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 goto missing

set "flags="
for %%c in (study precision bench tune --version -V) do if "%~1"=="%%c" set "flags=--add-modules=jdk.incubator.vector"

"%java%" -Dsun.misc.unsafe.memory.access=allow %flags% %JAVA_OPTS% -jar "%~dp0cauchy.jar" %*
exit /b %errorlevel%

:missing
echo cauchy: cannot run "%java%"; install JDK 17 or later, or point JAVA_HOME at one 1>&2
exit /b 2
