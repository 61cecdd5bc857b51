.model flat
COMMENT !
hidden PROC
!
Pair STRUCT
  left DWORD ?
  right dd ?
Pair ENDS
Flags RECORD hi:4, lo:4
PBYTE TYPEDEF PTR BYTE
Size = 12
Swap MACRO a, b
  xchg a, b
ENDM
_DATA SEGMENT
prompt BYTE "name", 0
  total QWORD 0
_DATA ENDS
Sum PROC NEAR
@@:
  mov byte ptr [eax], 0
  push dword 5
  inc word [bx]
shared::
  ret
Sum ENDP
END Sum
