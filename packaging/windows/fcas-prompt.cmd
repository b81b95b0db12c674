@echo off
rem Opens a command prompt in which "fcas" can be typed from any folder.
set "PATH=%~dp0;%PATH%"
title FCAS command prompt
cmd /k fcas --help
