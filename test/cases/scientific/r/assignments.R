library(stats4)
require("tools", quietly = TRUE)
library(help = grid)
source('setup.R')
a = b <- 1
2 -> right
3 -> holder$slot
holder$item <- names(a)[1] <- 4
`%or%` <- function(x, y) if (is.null(x)) y else x
counter <- function() {
  count <- 0
  for (i in 1:3) if (i > 1) big <- i else small <- i
  function() {
    count <<- count + 1
    shared <<- TRUE
  }
}
text <- r"-(not <- ")" tagged)-" # nor <- this
a[1, , drop = FALSE]
grDevices::pdf(width = 7)
print((inner = 5))
after <- c
last <- 1 +
  2
