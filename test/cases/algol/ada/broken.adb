package body Draft is
   First : Integer
   Second : Integer;
   type Half is record
      Part : Integer;
   function "" return Integer;
   procedure Unclosed (A : Integer;
   procedure Unended is
   begin
      loop
   procedure Whole is
   begin
      null;
   end Whole;
end Draft;
