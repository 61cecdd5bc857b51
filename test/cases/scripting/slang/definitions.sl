implements ("garden");
variable Beds = 4, Tools = ["hoe", "rake"], Shed;
private variable (rows, columns) = (2, 3);
typedef struct
{
   name, height = max (1, 2)
} Plant_Type;

define water ();
public define water (bed, % in litres
                     amount)
{
   variable local = '}';
}
static define garden->weed () {}
% define inComment () {}
variable Help = "define inString () {}", Long = `
define inLongString () {}`;
#iffalse
define neverRead () {}
#else
define inElse () {}
#endif
#<doc>
define inDocumentation () {}
#</doc>
