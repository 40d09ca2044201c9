@echo off
rem Runs snoek on Windows. In a clone of the source, it builds the jar if that is missing.
setlocal DisableDelayedExpansion

set "SNOEK_JAVA=java"
if defined JAVA_HOME set "SNOEK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%SNOEK_JAVA%" goto nojava) else (where /q java || goto nojava)

set "SNOEK_JAR=%~dp0lib\snoek.jar"
if not exist "%~dp0pom.xml" goto run
set "SNOEK_JAR=%~dp0target\snoek.jar"
if exist "%SNOEK_JAR%" goto run
echo snoek: building the jar 1>&2
call mvn --batch-mode --quiet -Dmaven.test.skip=true -DjarOnly -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:run
if defined SNOEK_CLASSPATH set "SNOEK_JAR=%SNOEK_JAR%;%SNOEK_CLASSPATH%"
"%SNOEK_JAVA%" "@%~dp0config\jvm.options" %JAVA_OPTS% -cp "%SNOEK_JAR%" snoek.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo snoek: needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b 1
