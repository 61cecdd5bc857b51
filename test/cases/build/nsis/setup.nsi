!include /NONFATAL "MUI2.nsh"
!include Other.nsh
!define /date NOW "%H"
!define "QUOTED" 1
Var /GLOBAL Count ; Var Hidden
var "Name"
/* Function Hidden
*/
!macro Greet who how
!macroend
Function .onInit
FunctionEnd
function un.Clean
FunctionEnd
SectionGroup /e "Extras" GROUP
Section /o "Docs" DOCS
SectionEnd
SectionGroupEnd
Section Bare
SectionEnd
LangString Hello ${LANG_ENGLISH} "Hello"
