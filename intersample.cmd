@echo off
rem Runs intersample from this checkout on Windows, and builds it on first use. After a change, run "mvn package".
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it. This script has not been tried on Windows.
setlocal
set "jar=%~dp0cli\target\intersample.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if not exist "%jar%" call mvn -B -q -f "%~dp0pom.xml" -Dquick -Dmaven.test.skip -pl cli -am package 1>&2
if not exist "%jar%" (
  echo intersample: the build failed; it needs Maven and a JDK, 17 or newer 1>&2
  exit /b 4
)

rem Optimising all that is merely warm would cost a short run more than it saves, and delay the hot loops.
set "tiers=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000"
set "tiers=%tiers% -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000"

rem A JVM that fails exits with 1, so the program's own codes come with an offset.
"%java%" -XX:+UseSerialGC %tiers% %JAVA_OPTS% -Dintersample.exitOffset=100 -jar "%jar%" %*
set /a "status=%errorlevel% - 100"
if %status% geq 0 if %status% leq 4 exit /b %status%
echo intersample: Java ended with no result 1>&2
exit /b 4
