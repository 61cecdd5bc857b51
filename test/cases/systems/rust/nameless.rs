impl Show for () { fn unit(&self) {} }
impl Show for ! { fn never(&self) {} }
impl<const N: usize> Show<u8> for [(); N] where u8: Copy { fn array(&self) {} }
impl<'a> Show for &'a mut [()] { fn slice(&self) {} }
impl Show for *const () { fn pointer(&self) {} }
impl Show for unsafe extern "C" fn() { fn function(&self) {} }
impl Show for for<'a> fn(&'a ()) { fn bound(&self) {} }
impl Show for &[Cell] { fn element(&self) {} }
