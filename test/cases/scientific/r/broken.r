unclosed <- function(a) {
  local <- paste(a,
next_one <- function(b,
last_one <- function() {
  kept <- 1
}
