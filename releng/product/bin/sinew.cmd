@echo off
rem Runs Sinew. Needs Java 17 or later, from JAVA_HOME or the PATH. SINEW_JAVA_OPTS is passed to Java, as in -Xmx512m.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseParallelGC -XX:-UsePerfData %JAVA_OPTS% %SINEW_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %errorlevel%
