@echo off
rem A double click sets firerisk up on Windows, if need be, and opens its web page.
chcp 65001 >nul
set "PYTHON=py -3"
py -3 -c "" >nul 2>nul
if errorlevel 1 set "PYTHON=python"
%PYTHON% -c "" >nul 2>nul
if errorlevel 1 goto missing
%PYTHON% "%~dp0scripts\start.py" %*
if errorlevel 1 pause
exit /b

:missing
echo Не знайдено Python. Установіть Python 3.11 або новіший (64-бітний) і запустіть цей файл знову.
pause
exit /b 2
