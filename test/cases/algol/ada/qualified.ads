package Outer is
   package Inner is
      type Pair is record
         Key : Integer;
      end record;
   end Inner;
end Outer;
