private with Ada.Containers.Vectors;
--  package Remark is
package Depot.Shelves with SPARK_Mode is
   type Crate is tagged private;
   type Node;
   type Grade is (Low,
                  High, '*');
   subtype Slot is Positive range 1 .. 16#FF#;
   type Parcel (Sealed : Boolean) is record
      Width, Height : Natural := 0;
      case Sealed is
         when True => Stamp : Character := ';';
         when False => null;
      end case;
   end record;
   for Parcel use record
      Width at 0 range 0 .. 31;
   end record;
   type Box is new Crate with null record;
   type Visitor is access protected
     procedure (Item : Crate; Depth : Natural);
   Motto : aliased constant String := "type Fake is ""(A)"";";
   Open : constant Character := Character'('(');
   Full, Empty : exception;
   Count : Natural := 0;
   Total renames Count;
   function "+" (Left, Right : Crate) return Crate
     with Pre => (for all I in Slot => I > 0);
   function Sizes return Row is [for I in Slot => 0];
   procedure Reset (Item : Crate) is null;
   not overriding procedure Weigh (Item : Crate) is abstract;

   generic
      type Element (<>) is private;
      Limit : Positive;
      with function "<" (L, R : Element) return Boolean is <>;
      with package Lists is new Generic_Lists (<>);
   package Sorted is
      procedure Insert (Item : Element);
   end Sorted;

   task type Porter (Id : Slot) is new Worker with
      entry Carry (Grade) (Item : Crate);
   end Porter;
   protected Gate is
      entry Pass;
   private
      Is_Open : Boolean;
   end Gate;
private
   package Crates is new Ada.Containers.Vectors (Slot, Natural);
   type Crate is tagged record
      Load : Natural;
   end record;
end Depot.Shelves;
