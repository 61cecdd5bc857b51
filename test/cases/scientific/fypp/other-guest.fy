#:def declare(name)
#:enddef
int counter;
