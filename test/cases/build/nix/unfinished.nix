{
  first = call "a"
  second = {
    inner = 1;
  third = 3;
}
