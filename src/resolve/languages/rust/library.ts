// What is known of the standard library, and of other crates, without their source.

import type { Resolution } from '../../resolution.js';
import { words } from '../../rules.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { isDeclared, type Meaning, UNKNOWN, type Use, undeclared, Value } from '../../values.js';

export const STANDARD_CRATES = words('std core alloc proc_macro');
export const PRELUDE =
  words(`AsMut AsRef Box Clone Copy Default DoubleEndedIterator Drop Eq Err ExactSizeIterator Extend
  Fn FnMut FnOnce From FromIterator Into IntoIterator Iterator None Ok Option Ord PartialEq PartialOrd Result Send Sized
  Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec drop size_of align_of bool char str f32 f64 i8 i16 i32 i64
  i128 isize u8 u16 u32 u64 u128 usize assert! assert_eq! assert_ne! cfg! concat! dbg! debug_assert! debug_assert_eq!
  debug_assert_ne! env! eprint! eprintln! file! format! format_args! include! include_bytes! include_str! line! matches!
  panic! print! println! stringify! thread_local! todo! unimplemented! unreachable! vec! write! writeln!`);
export const COMMON_METHODS = words(`and_then as_mut as_ref as_str clone cloned collect default enumerate expect filter
  into into_iter is_empty is_err is_none is_ok is_some iter iter_mut len map map_err ok ok_or to_owned to_string try_into
  unwrap unwrap_or unwrap_or_else`);

const POINTERS = words(
  'Arc Box Cow LazyLock ManuallyDrop MutexGuard Pin Rc Ref RefMut RwLockReadGuard RwLockWriteGuard',
);
const GIVES_CONTENT = words(`borrow borrow_mut expect into_inner unwrap unwrap_or unwrap_or_default unwrap_or_else
  unwrap_unchecked get_unchecked_mut`);
const GIVES_OPTION = words(
  'back find first front get get_mut last last_mut lock next peek pop pop_back pop_front read upgrade write',
);
const KEEPS_CONTENT =
  words(`as_deref as_deref_mut as_mut as_ptr as_ref as_slice clone cloned copied drain filter into_iter iter
  iter_mut map_err ok ok_or ok_or_else peekable rev skip take to_owned to_vec`);
const WRAPS_ARGUMENT = words('Some Ok from_raw new new_unchecked pin');
const GIVES_ANYTHING = words('and_then collect default fold into map parse transmute try_into');

/** A type or object whose source is not there. Only its name and type arguments are known. */
export class Library extends Value {
  constructor(
    private readonly r: Resolution,
    private readonly name = '',
    readonly holds: readonly Value[] = [],
    private readonly owner?: Library,
  ) {
    super();
  }

  override get typeName(): string {
    return this.name;
  }

  private get pointee(): Value | undefined {
    return POINTERS.has(this.name) ? this.holds[0] : undefined;
  }

  override member(use: Use): readonly Meaning[] {
    const { pointee } = this;
    if (
      pointee &&
      !/^(?:clone|new|as_ref|as_mut)$/.test(use.name) &&
      !(this.name === 'Pin' && use.name.startsWith('get_'))
    )
      return pointee.member(use);
    return undeclared(new Library(this.r, use.name, [], this));
  }

  override call(list: readonly Node[]): Value {
    const { r, name, owner } = this;
    if (owner?.holds.length) {
      if (GIVES_CONTENT.has(name) || (owner.name === 'Pin' && name === 'get_mut')) return owner.holds[0];
      if (GIVES_OPTION.has(name)) return new Library(r, 'Option', [owner.element()]);
      if (name === 'enumerate') return new Library(r, '', [new Library(r, '()', [new Library(r), owner.element()])]);
      if (name.startsWith('values')) return new Library(r, '', [owner.element()]);
      if (KEEPS_CONTENT.has(name)) return owner;
    }
    if (list.length === 1 && WRAPS_ARGUMENT.has(name)) return new Library(r, owner?.name, [r.valueOf(list[0])]);
    if (list.length > 0 && (name === 'clone' || (owner?.name === 'mem' && /^(?:take|replace)$/.test(name))))
      return r.valueOf(list[0]);
    if (name === 'new' && owner) return owner;
    return GIVES_ANYTHING.has(name) ? UNKNOWN : new Library(r);
  }

  override withTypeArguments(values: readonly Value[]): Value {
    return new Library(this.r, this.name, values, this.owner);
  }

  override element(position?: number): Value {
    if (this.pointee) return this.pointee.element(position);
    if (this.holds.length === 0) return new Library(this.r);
    return this.holds[position ?? (this.name.endsWith('Map') ? 1 : 0)] ?? UNKNOWN;
  }

  /** A closure that is given to a container's method is given its elements. */
  override parameter(): Value {
    const { owner, name } = this;
    if (!owner?.holds.length || /err|else|fold/.test(name)) return UNKNOWN;
    return new Closure(owner.element());
  }

  override types(): readonly Type[] {
    return this.holds.flatMap((held) => held.types());
  }
}

class Closure extends Value {
  constructor(private readonly argument: Value) {
    super();
  }

  override parameter(): Value {
    return this.argument;
  }
}

export const library = (r: Resolution, name?: string): readonly Meaning[] => undeclared(new Library(r, name));

export const isLibrary = (found: readonly Meaning[]): boolean => found.length > 0 && !found.some(isDeclared);

/** What `?` gives: the first type argument. */
export function contentOf(value: Value, r: Resolution): Value {
  return r.guard(value instanceof Type ? value.node : value, 'content', UNKNOWN, () => {
    if (!(value instanceof Type)) return value.element(0);
    if (value.node.type === 'type_item') return contentOf(value.bases()[0] ?? UNKNOWN, r);
    return value.given.get(value.scope.typeParameters[0]) ?? UNKNOWN;
  });
}
