[Flags()] enum Stamp : byte {
    Plain = 1
    Express; Signed = 4
}
class Parcel : Item, System.IComparable[Parcel] {
    [string] $Id
    hidden static [int] $Count = 0
    [ValidateRange(1, 30)]
    [double] $Weight

    Parcel([string] $id) : base($id) {
        $local = $id
    }
    static [Parcel[]] Sort([Parcel[]] $all) { return $all }
    hidden [void]
    Seal()
    {
    }
}
class Crate:Parcel{}
