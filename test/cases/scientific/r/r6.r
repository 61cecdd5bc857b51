Account <- R6::R6Class("Account",
  inherit = bank::Ledger,
  public = list(
    owners = c("a", "b"),
    deposit = function(amount) {
      before <- private$cents
    }
  ),
  private = list(cents = 0, audit = function() NULL),
  active = list(balance = function(value) private$cents / 100)
)
Point <- R6Class("Point", list(x = 0))
