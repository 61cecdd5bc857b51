*** Settings ***
Library    Shop
*** Variables ***
${RATE}=    2
&{PRICES}    a=1
...    b=2
*** Tasks ***
Restock
    Open Door
*** Test Cases ***
# Hidden
Pays, in cash (exact)	Open Door
| Piped case | Open Door |
*** Comments ***
Not a keyword
*** keyword ***
Open Door
    No Operation
