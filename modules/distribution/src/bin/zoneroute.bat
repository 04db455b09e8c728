@echo off
rem Starts ZoneRoute from the jars in ..\lib. Reads JAVA_HOME, JAVA_OPTS, GUROBI_HOME and ZONEROUTE_CLASSPATH.
setlocal

set "ZR_JAVA=java"
if defined JAVA_HOME set "ZR_JAVA=%JAVA_HOME%\bin\java.exe"

set "ZR_CLASSPATH=%~dp0..\lib\*"
if defined ZONEROUTE_CLASSPATH set "ZR_CLASSPATH=%ZR_CLASSPATH%;%ZONEROUTE_CLASSPATH%"
if defined GUROBI_HOME set "ZR_CLASSPATH=%ZR_CLASSPATH%;%GUROBI_HOME%\lib\gurobi.jar"

"%ZR_JAVA%" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%ZR_CLASSPATH%" org.zoneroute.cli.Main %*
exit /b %ERRORLEVEL%
