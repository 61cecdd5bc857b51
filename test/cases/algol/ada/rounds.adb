package body Rounds is
   procedure Elsewhere is separate;
   task body Porter is
   begin
      Shift :
      loop
         select
            accept Carry (Item : Crate) do
               <<Retry>> Lift (Item'Access);
            end Carry;
         or
            accept Rest;
         end select;
      end loop Shift;
   end;

   protected body Gate is
      entry Pass when Is_Open is
      begin
         null;
      end Pass;
   end Gate;

   FUNCTION Sum RETURN Natural IS
      Twice : constant Natural := (declare Half : constant Natural := 1; begin Half * 2);
   BEGIN
#if Tracing then
      Trace;
#end if;
      Spread : parallel (4) for Item of Items loop
         declare
            Step : Natural := 1;
         begin
            Step := @ + 1;
         exception
            when Fault : others => null;
         end;
      end loop Spread;
      parallel do Left; and Right; end do;
      return Result : Natural do
         Result := Twice;
      end return;
   END SUM;
   Last : Natural;
end Rounds;

separate (Rounds)
procedure Elsewhere is
begin
   null;
end Elsewhere;
