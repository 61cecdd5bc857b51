SECTIONS
{
start = 0x1000;
}
