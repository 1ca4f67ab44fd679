@echo off
rem Starts Taktline. It reads JAVA_HOME, JAVA_OPTS and TAKTLINE_CACHE, and never writes into its own folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined TAKTLINE_CACHE set "TAKTLINE_CACHE=%LOCALAPPDATA%\Taktline"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "EQUINOX=%%~fj"
for %%j in ("%~dp0plugins\org.taktline.launcher_*.jar") do set "LAUNCHER=%%~fj" & set "VERSION=%%~nj"
"%JAVA%" -Xmx2g %JAVA_OPTS% "-Dtaktline.home=%~dp0." "-Dtaktline.cache=%TAKTLINE_CACHE%\%VERSION%" -cp "%LAUNCHER%;%EQUINOX%" org.taktline.launcher.internal.Launcher %*
exit /b %ERRORLEVEL%
