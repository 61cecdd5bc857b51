::requires 'ledger.cls'
::class Account public subclass Object inherit Comparable books:Audited
::constant LIMIT 500
::attribute balance private
::method deposit
  use arg amount
  self~init:super
  retry: return

::method '[]' abstract
::resource terms
notALabel: in data
::END
::routine audit public
  return
