@echo off
rem Runs Sinew from a checkout, after building what is missing or stale. Build output goes to standard error.
setlocal
set "root=%~dp0"
set "target=%root%releng\product\target"
if not exist "%target%\built" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:target + '\built')).LastWriteTime; Set-Location -LiteralPath $env:root; if (Get-ChildItem pom.xml, target-platform, bundles, features, releng -Recurse -File | Where-Object { $_.LastWriteTime -gt $built -and $_.FullName -notmatch '\\(target|src\\test)\\' }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Sinew; the first build also downloads its libraries ... 1>&2
call mvn --batch-mode --quiet --file "%root%pom.xml" -Dquick -Dmaven.test.skip --projects releng/product --also-make package 1>&2
if errorlevel 1 exit /b 1
echo built> "%target%\built"

:run
if not defined SINEW_DROPINS set "SINEW_DROPINS=%root%dropins"
"%target%\sinew\sinew.cmd" %*
