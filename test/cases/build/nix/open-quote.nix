{
  first = "open ${a};
  second = 2;
}
