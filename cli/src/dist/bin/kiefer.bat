@echo off
rem Runs Kiefer with the Java of JAVA_HOME, or else the one on the PATH. JAVA_OPTS goes to the JVM.
rem No path is expanded within brackets or outside quotes, since it may hold a bracket or an ampersand.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "KIEFER=%%~fF"
set "JAR=%KIEFER%\lib\kiefer-cli.jar"

if not defined JAVA_HOME goto search_path
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto check_version
echo Error: JAVA_HOME is set, but "%JAVA%" does not exist. Correct it, or unset it.>&2
exit /b 1

:search_path
set "JAVA="
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if defined JAVA goto check_version
echo Error: Java was not found. Install version 17 or later, or set JAVA_HOME.>&2
exit /b 1

:check_version
rem Reading the file beside Java is quicker than starting it.
set "VERSION="
for %%F in ("%JAVA%\..\..\release") do set "RELEASE=%%~fF"
if not exist "%RELEASE%" goto ask_version
for /f "usebackq tokens=1,2 delims==" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" set VERSION=%%B
if not defined VERSION goto ask_version
set "VERSION=%VERSION:"=%"
goto compare_version

:ask_version
set "ANSWER=%TEMP%\kiefer-%RANDOM%%RANDOM%.txt"
"%JAVA%" -version <nul >"%ANSWER%" 2>&1
for /f "usebackq tokens=2,3" %%A in ("%ANSWER%") do if "%%A"=="version" set "VERSION=%%~B"
del "%ANSWER%" 2>nul
set "ARCHIVE="
if not defined VERSION goto run

:compare_version
for /f "delims=.-+" %%A in ("%VERSION%") do set "MAJOR=%%A"
if %MAJOR% geq 17 goto find_archive
echo Error: "%JAVA%" is older than Java 17. Install a later one, or set JAVA_HOME to it.>&2
exit /b 1

:find_archive
rem Class-data sharing: each version of Java gets an archive of the classes that typical jobs load, made on first use.
rem Only the run that makes the folder tries. If it fails, the folder stays empty, so that it is not tried on every run.
set "CACHE=%KIEFER%\cache\windows-%VERSION%"
set "ARCHIVE=%CACHE%\classes.jsa"
if exist "%CACHE%" goto run
mkdir "%CACHE%" 2>nul
if errorlevel 1 goto run
call :make_archive <nul >nul 2>&1

:run
set GIVEN=%JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% -
set "GIVEN=%GIVEN:"=%"
rem The JVM refuses two collectors, so ours is named only if the user names none. The same goes for archives.
set "COLLECTOR="
if "%GIVEN:GC=%"=="%GIVEN%" set "COLLECTOR=-XX:+UseSerialGC"
set "SHARING="
if exist "%ARCHIVE%" if "%GIVEN:Archive=%%GIVEN:-Xshare=%%GIVEN:AOT=%"=="%GIVEN%%GIVEN%%GIVEN%" set SHARING="-XX:SharedArchiveFile=%ARCHIVE%"

rem Kiefer writes UTF-8, so the console shows that code page while it runs.
set "PAGE="
for /f "tokens=2 delims=:." %%A in ('chcp ^<nul 2^>nul') do set "PAGE=%%A"
if defined PAGE chcp 65001 <nul >nul 2>&1

rem The JVM's log would go to standard output, and would complain of an archive that does not fit.
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %COLLECTOR% %SHARING% -Djava.awt.headless=true %JAVA_OPTS% -cp "%JAR%" dev.kiefer.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul 2>&1
exit /b %STATUS%

:make_archive
setlocal
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
mkdir "%CACHE%\draft\training"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%CACHE%\draft\classes.list" -cp "%JAR%" dev.kiefer.cli.Training "%CACHE%\draft\training"
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%CACHE%\draft\classes.list" "-XX:SharedArchiveFile=%CACHE%\draft\classes.jsa" -cp "%JAR%"
if %ERRORLEVEL% equ 0 move "%CACHE%\draft\classes.jsa" "%ARCHIVE%"
rmdir /s /q "%CACHE%\draft"
exit /b 0
