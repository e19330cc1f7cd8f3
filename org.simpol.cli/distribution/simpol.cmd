@echo off
rem Starts SimPol's command line. SIMPOL_JAVA_OPTS adds options for the JVM, such as -Xmx16g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Xms128m -Xmn64m -XX:MaxRAMPercentage=60 -Dfile.encoding=UTF-8 -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow "-Dsimpol.natives=%~dp0..\lib\natives" %SIMPOL_JAVA_OPTS% -jar "%~dp0..\lib\simpol.jar" %*
exit /b %ERRORLEVEL%
