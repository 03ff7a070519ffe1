@rem A prompt waits for a batch file, but not for a program that has windows.
@rem Without "--", Electron refuses any argument that follows a URL.
@"%~dp0..\Oddshell.exe" -- %*
