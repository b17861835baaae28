@echo off
rem Runs Kiefer with the Java of JAVA_HOME, or else the one on the PATH. JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\kiefer-cli.jar" dev.kiefer.cli.Main %*
exit /b %ERRORLEVEL%
