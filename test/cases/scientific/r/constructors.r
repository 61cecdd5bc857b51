LIMIT <- 10
sizes <- c(3, 5)
pair <- list("a", "b")
frame <- data.frame(size = sizes)
build <- function(seed, step = c(1, 2), ...) {
  grow <- function (by) seed + by
  weights <- c(0.5, 1e-3)
  parts <- list (1, 2)
  table <- data.frame(weight = weights)
  total <- 0
  total <- total + 1
}
config <- list(range = c(low = 1, high = 2), title = "x", draw = function(on) { pen <- on })
plot(sizes, xlim = c(0, 9), col = 2, labels = c(first = "a"))
sapply(sizes, function(size) half <- size / 2, USE.NAMES = FALSE)
square <- \(x) x * x
late <-
  function() NULL
