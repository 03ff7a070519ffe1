; Takes away what would point at a program that is gone. An update runs the uninstaller too.
!macro customUnInstall
  ${ifNot} ${isUpdated}
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Run" "${APP_ID}"
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Explorer\StartupApproved\Run" "${APP_ID}"
    Delete "$SMPROGRAMS\Oddshell Apps\*.lnk"
    RMDir "$SMPROGRAMS\Oddshell Apps"
  ${endIf}
!macroend
