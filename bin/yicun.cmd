@echo off
rem Runs the Yicun command line on Windows. JAVA_OPTS is passed to Java, as in JAVA_OPTS=-Xmx8g.
setlocal

set "jar=%~dp0..\lib\yicun-cli.jar"
if not exist "%jar%" set "jar=%~dp0..\target\yicun-cli.jar"
if not exist "%jar%" (
  echo yicun: the jar is missing; in a checkout, build it with: mvn -DskipTests package 1>&2
  exit /b 1
)

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
if not defined java (
  echo yicun: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
  exit /b 1
)

"%java%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
