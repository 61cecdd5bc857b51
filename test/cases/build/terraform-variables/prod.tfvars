region = "eu"
tags = {
  inner = 1
}
