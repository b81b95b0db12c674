; Installs for the present user alone, so it needs no administrator. build.sh gives it VERSION, ICON, PORTABLE (the
; folder to install), REMOVALS (the commands that delete each file of that folder) and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define PRODUCT "FCAS Workbench"
!define PROGRAM "$INSTDIR\fcas-workbench.exe"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\fcas-workbench"

Name "${PRODUCT}"
BrandingText "${PRODUCT} ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\${PRODUCT}"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LICENSEPAGE_TEXT_TOP "$(licenceTop)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(licenceBottom)"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!define MUI_COMPONENTSPAGE_NODESC
!insertmacro MUI_PAGE_LICENSE "${PORTABLE}/licences/GPL-3.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_COMPONENTS
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

; The German is machine-made.
!macro Words name english german
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_GERMAN} "${german}"
!macroend
!insertmacro Words licenceTop "${PRODUCT} is free software under this licence." "${PRODUCT} ist freie Software unter dieser Lizenz."
!insertmacro Words licenceBottom "You need not accept the licence to use the program. It is installed for you alone, without administrator rights." "Sie müssen die Lizenz nicht annehmen, um das Programm zu nutzen. Es wird nur für Sie installiert, ohne Administratorrechte."
!insertmacro Words stillRunning "${PRODUCT} is still running. Save your work and close it, then try again." "${PRODUCT} läuft noch. Speichern Sie Ihre Arbeit, schließen Sie es und versuchen Sie es erneut."
!insertmacro Words study "${PRODUCT} study" "${PRODUCT}-Studie"
!insertmacro Words bundle "${PRODUCT} study with its data" "${PRODUCT}-Studie mit Daten"
!insertmacro Words prompt "FCAS command prompt" "FCAS-Eingabeaufforderung"
!insertmacro Words programs "The programs" "Die Programme"
!insertmacro Words ownData "Your preferences, logs, recovery copies and unpacked bundles" "Ihre Einstellungen, Protokolle, Wiederherstellungskopien und entpackten Pakete"

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "${PRODUCT}"
VIAddVersionKey FileDescription "${PRODUCT} installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Free software under the GNU General Public License, version 3 or later"

; Windows will not open a library for writing while a program has it loaded.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(stillRunning)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro Associate suffix description
    WriteRegStr HKCU "Software\Classes\.${suffix}" "" "FcasWorkbench.${suffix}"
    WriteRegStr HKCU "Software\Classes\FcasWorkbench.${suffix}" "" "${description}"
    WriteRegStr HKCU "Software\Classes\FcasWorkbench.${suffix}\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "Software\Classes\FcasWorkbench.${suffix}\shell\open\command" "" '"${PROGRAM}" "%1"'
!macroend

!macro Dissociate suffix
    ; The user may since have given the suffix to another program.
    ReadRegStr $0 HKCU "Software\Classes\.${suffix}" ""
    ${If} $0 == "FcasWorkbench.${suffix}"
        DeleteRegKey HKCU "Software\Classes\.${suffix}"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\FcasWorkbench.${suffix}"
!macroend

Section
    !insertmacro WaitUntilClosed
    ; An earlier release removes its own files, some of which this one may not have.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}
    SetOutPath "$INSTDIR"
    File /r "${PORTABLE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; A shortcut starts in this folder.
    SetOutPath "$DOCUMENTS"
    CreateDirectory "$SMPROGRAMS\${PRODUCT}"
    CreateShortcut "$SMPROGRAMS\${PRODUCT}\${PRODUCT}.lnk" "${PROGRAM}"
    CreateShortcut "$SMPROGRAMS\${PRODUCT}\$(prompt).lnk" "$INSTDIR\fcas-prompt.cmd" "" "${PROGRAM}"
    !insertmacro Associate fcas "$(study)"
    !insertmacro Associate fcasz "$(bundle)"
    ${RefreshShellIcons}

    WriteRegStr HKCU "${ENTRY}" DisplayName "${PRODUCT}"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "${PROGRAM}"
    WriteRegStr HKCU "${ENTRY}" Publisher "The FCAS Workbench project"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section "un.$(programs)"
    SectionIn RO
    !insertmacro WaitUntilClosed
    ; File by file, so that anything which the user has put in the folder stays.
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\${PRODUCT}\*.lnk"
    RMDir "$SMPROGRAMS\${PRODUCT}"
    !insertmacro Dissociate fcas
    !insertmacro Dissociate fcasz
    ${RefreshShellIcons}
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd

Section /o "un.$(ownData)"
    DeleteRegKey HKCU "Software\fcas-workbench"
    RMDir /r "$LOCALAPPDATA\fcas-workbench"
SectionEnd
