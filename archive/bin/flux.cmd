@echo off
setlocal
for %%I in ("%~dp0..") do set "FLUX_FOLDER=%%~fI"
set "FLUX_PWA_DIR=%FLUX_FOLDER%\app"
where java >nul 2>nul || (echo Flux needs a Java runtime, version 17 or newer, but there is no java on the PATH. 1>&2 & exit /b 1)
java "@%FLUX_FOLDER%\java.options" %FLUX_JAVA_OPTIONS% "-Dflux.home=%FLUX_FOLDER%" -jar "%FLUX_FOLDER%\server\quarkus-run.jar" %*
