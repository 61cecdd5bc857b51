define open ()
{
   if (ready) {
}
define
define after (a) {}
variable
define last (
